; A game rolls 16-sided dice from the top bits of a 32-bit xorshift generator.
; Recovers a state from six observed rolls, and predicts the seventh for that state.
(set-logic QF_BV)
(set-info :status sat)
(define-sort State () (_ BitVec 32))
(define-fun next ((s State)) State
  (let ((s (bvxor s (bvshl s (_ bv13 32)))))
    (let ((s (bvxor s (bvlshr s (_ bv17 32)))))
      (bvxor s (bvshl s (_ bv5 32))))))
(define-fun roll ((s State)) (_ BitVec 4) ((_ extract 31 28) s))

(declare-const s1 State)
(define-const s2 State (next s1))
(define-const s3 State (next s2))
(define-const s4 State (next s3))
(define-const s5 State (next s4))
(define-const s6 State (next s5))
(assert (= (concat (roll s1) (roll s2) (roll s3) (roll s4) (roll s5) (roll s6)) #x3e90c7))
(check-sat)
(get-value (s1 (roll (next s6))))
