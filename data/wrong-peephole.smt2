; A tempting rewrite turns (x * 6) / 2 into x * 3 for unsigned x. The model is a counterexample.
(set-logic QF_BV)
(set-info :status sat)
(declare-const x (_ BitVec 32))
(define-fun before () (_ BitVec 32) (bvudiv (bvmul x (_ bv6 32)) (_ bv2 32)))
(define-fun after () (_ BitVec 32) (bvmul x (_ bv3 32)))
(assert (distinct before after))
(check-sat)
(get-value (x before after))
