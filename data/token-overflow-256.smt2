; A token contract pays the same amount to several receivers, in 256-bit arithmetic:
;
;   total = receivers * amount;
;   require(receivers >= 2 && receivers <= 20 && total <= balance);
;
; Can a sender who owns at most 1000 tokens pay each receiver more than that?
(set-logic QF_BV)
(set-info :status sat)
(define-sort Word () (_ BitVec 256))
(declare-const receivers Word)
(declare-const amount Word)
(declare-const balance Word)
(define-fun total () Word (bvmul receivers amount))
(assert (and (bvuge receivers (_ bv2 256)) (bvule receivers (_ bv20 256))))
(assert (bvule total balance))
(assert (bvule balance (_ bv1000 256)))
(assert (bvugt amount (_ bv1000 256)))
(check-sat)
(get-value (receivers amount total))
