; A symbolic executor asks for a packet that reaches the call to memcpy:
;
;   if (magic == 0x7472 && (flags & 0x0c) == 0x04) {
;     uint32_t size = count * 24 + 16;
;     if (count > 1000 && size < 256 && (count >> 3) % 7 == flags >> 5)
;       memcpy(buffer, entries, (size_t) count * 24);
;   }
;
; One exists, because size wraps around.
(set-logic QF_BV)
(set-info :status sat)
(declare-const magic (_ BitVec 16))
(declare-const flags (_ BitVec 8))
(declare-const count (_ BitVec 32))
(define-fun size () (_ BitVec 32) (bvadd (bvmul count (_ bv24 32)) (_ bv16 32)))
(assert (= magic #x7472))
(assert (= (bvand flags #x0c) #x04))
(assert (bvugt count (_ bv1000 32)))
(assert (bvult size (_ bv256 32)))
(assert (= (bvurem (bvlshr count (_ bv3 32)) (_ bv7 32))
           ((_ zero_extend 24) (bvlshr flags #x05))))
(check-sat)
(get-model)
