; Three ways to take the midpoint of 0 <= low <= high in 32-bit ints, each checked in its own
; scope. The first can leave the range; the other two cannot.
(set-logic QF_BV)
(declare-const low (_ BitVec 32))
(declare-const high (_ BitVec 32))
(define-fun outside ((mid (_ BitVec 32))) Bool (or (bvslt mid low) (bvsgt mid high)))
(assert (and (bvsle #x00000000 low) (bvsle low high)))

; (low + high) / 2
(push 1)
(assert (outside (bvsdiv (bvadd low high) #x00000002)))
(set-info :status sat)
(check-sat)
(get-value (low high))
(pop 1)

; (low + high) >>> 1
(push 1)
(assert (outside (bvlshr (bvadd low high) #x00000001)))
(set-info :status unsat)
(check-sat)
(pop 1)

; low + ((high - low) >> 1)
(push 1)
(assert (outside (bvadd low (bvashr (bvsub high low) #x00000001))))
(set-info :status unsat)
(check-sat)
(pop 1)
