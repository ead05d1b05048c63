; Finds five lower-case letters whose CRC-16/XMODEM checksum is #xbeef.
(set-logic QF_BV)
(set-info :status sat)
(define-sort Byte () (_ BitVec 8))
(define-sort Crc () (_ BitVec 16))

; One bit of division by the polynomial x^16 + x^12 + x^5 + 1.
(define-fun shift ((crc Crc)) Crc
  (bvxor (bvshl crc #x0001) (ite (bvslt crc #x0000) #x1021 #x0000)))
(define-fun shift4 ((crc Crc)) Crc (shift (shift (shift (shift crc)))))
(define-fun feed ((crc Crc) (byte Byte)) Crc (shift4 (shift4 (bvxor crc (concat byte #x00)))))
(define-fun letter ((byte Byte)) Bool (and (bvuge byte #x61) (bvule byte #x7a)))

(declare-const a Byte)
(declare-const b Byte)
(declare-const c Byte)
(declare-const d Byte)
(declare-const e Byte)
(assert (and (letter a) (letter b) (letter c) (letter d) (letter e)))
(assert (= (feed (feed (feed (feed (feed #x0000 a) b) c) d) e) #xbeef))
(check-sat)
(get-value (a b c d e))
