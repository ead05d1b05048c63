; A compiler replaces the signed division x / 8 by shifts. A bias of 7 for negative x makes the
; shift round towards zero. No 32-bit x tells the two apart, so the rewrite is right.
(set-logic QF_BV)
(set-info :status unsat)
(declare-const x (_ BitVec 32))
(define-fun bias () (_ BitVec 32) (bvlshr (bvashr x (_ bv31 32)) (_ bv29 32)))
(assert (distinct (bvsdiv x (_ bv8 32)) (bvashr (bvadd x bias) (_ bv3 32))))
(check-sat)
