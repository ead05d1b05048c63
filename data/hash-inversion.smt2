; A 64-bit mixer of shifts and odd multipliers looks random, but each step can be undone.
; Finds the one key that hashes to a chosen value.
(set-logic QF_BV)
(set-info :status sat)
(define-sort Word () (_ BitVec 64))
(define-fun spread ((v Word)) Word (bvxor v (bvlshr v (_ bv32 64))))
(define-fun mix ((v Word)) Word (spread (bvmul (spread v) #x9e3779b97f4a7c15)))
(declare-const key Word)
(assert (= (mix key) #x0123456789abcdef))
(check-sat)
(get-value (key))
