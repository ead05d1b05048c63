; Facts about the operations that no automaton computes. The prover trusts them at every width from
; 4 on, so each is elementary, and the tests check each one exhaustively and with the solver.
;
; An assertion lists the patterns of the terms that it is instantiated for, and then its facts.
; They are written at width 8 and generalised like any claim. No signed operator may occur.

(define-sort V () (_ BitVec 8))
(declare-const x V)
(declare-const y V)
(declare-const u V)
(declare-const v V)
(declare-const a V)
(declare-const b V)
(declare-const d V)
(declare-const c Bool)

(define-const zero V #x00)
(define-const one V #x01)
(define-const two V #x02)
(define-const ones V #xff)
(define-const min V #x80)
(define-const k V #x08)

(define-fun seen ((x V)) Bool (= x x))
(define-fun power ((a V)) V (bvshl one a))
(define-fun below ((a V)) V (bvsub (power a) one))  ; the a lowest bits
(define-fun kept ((a V)) V (bvlshr ones a))         ; all but the a highest bits
(define-fun half ((x V)) V (bvlshr x one))
(define-fun odd ((x V)) Bool (= (bvand x one) one))
(define-fun high ((x V)) Bool (bvuge x min))
(define-fun lowest ((x V)) V (bvand x (bvneg x)))   ; the lowest set bit
(define-fun within ((x V) (y V)) Bool (= (bvand x y) x))
(define-fun adds-up ((a V) (b V)) Bool (bvule a (bvnot b)))

; The width

(assert (=> (seen k) (and
  (bvuge k #x04)
  (bvule k (half min)))))

; Masks

(assert (=> (seen (bvshl one a)) (and
  (= (= (power a) zero) (bvuge a k))
  (= (bvand (power a) (below a)) zero)
  (=> (bvult a k) (bvult a (power a))))))

(assert (=> (seen (bvshl one a)) (seen (bvshl one b)) (and
  (=> (bvult a b) (bvult a k) (bvult (below a) (below b)))
  (=> (= b (bvadd a one)) (bvult a k) (= (power b) (bvadd (power a) (power a)))))))

(assert (=> (seen (bvlshr ones a)) (and
  (= (= (kept a) zero) (bvuge a k))
  (= (bvand (kept a) (bvadd (kept a) one)) zero))))

(assert (=> (seen (bvlshr ones a)) (seen (bvlshr ones b)) (and
  (=> (bvult a b) (bvult a k) (bvult (kept b) (kept a)))
  (=> (= b (bvadd a one)) (bvult a k) (= (kept b) (half (kept a)))))))

(assert (=> (seen (bvlshr ones a)) (seen (bvshl one b))
  (=> (bvule a k) (bvule b k) (= (bvule (bvadd a b) k) (bvule (below b) (kept a))))))

(assert (=> (seen (bvlshr ones a)) (seen (bvshl one b))
  (=> (bvule a k) (= b (bvsub k a)) (= (kept a) (below b)))))

; Left shifts

(assert (=> (seen (bvshl x a)) (and
  (=> (bvuge a k) (= (bvshl x a) zero))
  (=> (= a zero) (= (bvshl x a) x))
  (=> (= a one) (= (bvshl x a) (bvadd x x)))
  (=> (= a (bvsub k one)) (= (bvshl x a) (ite (odd x) min zero)))
  (=> (= x ones) (= (bvshl x a) (bvneg (power a))))
  (= (bvand (bvshl x a) (below a)) zero)
  (=> (odd x) (within (power a) (bvshl x a)))
  (= (= (bvshl x a) zero) (= (bvand x (kept a)) zero))
  (= (= (bvshl x a) (bvneg (power a))) (within (kept a) x))
  (= (high (bvshl x a)) (bvugt (bvand x (kept a)) (half (kept a))))
  (= (= (bvand (bvshl x a) (bvnot min)) zero) (= (bvand x (half (kept a))) zero))
  (=> (within x (kept a)) (bvuge (bvshl x a) x))
  (= (bvand (bvshl x a) (bvsub (lowest x) one)) zero)
  (= (bvlshr (bvshl x a) a) (bvand x (kept a))))))

(assert (=> (seen (bvshl x a)) (seen (bvshl y b)) (and
  (=> (= a b) (= x y) (= (bvshl x a) (bvshl y b)))
  (=> (= a b) (= (bvult (bvshl x a) (bvshl y b)) (bvult (bvand x (kept a)) (bvand y (kept a)))))
  (=> (= a b) (within x y) (within (bvshl x a) (bvshl y b)))
  (=> (= a b) (= x (bvnot y)) (= (bvxor (bvshl x a) (bvshl y b)) (bvneg (power a)))))))

(assert (=> (seen (bvshl (bvnot x) a))
  (= (bvshl (bvnot x) a) (bvxor (bvshl x a) (bvneg (power a))))))
(assert (=> (seen (bvshl (bvand x y) a)) (= (bvshl (bvand x y) a) (bvand (bvshl x a) (bvshl y a)))))
(assert (=> (seen (bvshl (bvor x y) a)) (= (bvshl (bvor x y) a) (bvor (bvshl x a) (bvshl y a)))))
(assert (=> (seen (bvshl (bvxor x y) a)) (= (bvshl (bvxor x y) a) (bvxor (bvshl x a) (bvshl y a)))))
(assert (=> (seen (bvshl (bvadd x y) a)) (= (bvshl (bvadd x y) a) (bvadd (bvshl x a) (bvshl y a)))))
(assert (=> (seen (bvshl (bvsub x y) a)) (= (bvshl (bvsub x y) a) (bvsub (bvshl x a) (bvshl y a)))))
(assert (=> (seen (bvshl (bvmul x y) a)) (= (bvshl (bvmul x y) a) (bvmul x (bvshl y a)))))
(assert (=> (seen (bvshl (ite c x y) a)) (= (bvshl (ite c x y) a) (ite c (bvshl x a) (bvshl y a)))))

; Right shifts

(assert (=> (seen (bvlshr x a)) (and
  (=> (bvuge a k) (= (bvlshr x a) zero))
  (=> (= a zero) (= (bvlshr x a) x))
  (=> (= a one) (= (bvlshr x a) (half x)))
  (=> (distinct a zero) (bvule (bvlshr x a) (half x)))
  (=> (= a (bvsub k one)) (= (bvlshr x a) (ite (high x) one zero)))
  (=> (bvule x a) (= (bvlshr x a) zero))
  (within (bvlshr x a) (kept a))
  (= (= (bvlshr x a) zero) (bvule x (below a)))
  (= (= (bvlshr x a) (kept a)) (bvuge x (bvneg (power a))))
  (=> (bvult a k) (= (high x) (bvugt (bvlshr x a) (half (kept a)))))
  (=> (= x min) (= (bvlshr x a) (bvxor (kept a) (half (kept a)))))
  (=> (= x (bvnot min)) (= (bvlshr x a) (half (kept a))))
  (= (bvshl (bvlshr x a) a) (bvand x (bvneg (power a)))))))

(assert (=> (seen (bvlshr x a)) (seen (bvlshr y b)) (and
  (=> (bvule x y) (bvuge a b) (bvule (bvlshr x a) (bvlshr y b)))
  (=> (= a b) (= (= (bvlshr x a) (bvlshr y b)) (bvule (bvxor x y) (below a))))
  (=> (= a b) (within x y) (within (bvlshr x a) (bvlshr y b)))
  (=> (= a b) (= x (bvnot y)) (= (bvxor (bvlshr x a) (bvlshr y b)) (kept a))))))

(assert (=> (seen (bvlshr (bvnot x) a)) (= (bvlshr (bvnot x) a) (bvxor (bvlshr x a) (kept a)))))
(assert (=> (seen (bvlshr (bvand x y) a))
  (= (bvlshr (bvand x y) a) (bvand (bvlshr x a) (bvlshr y a)))))
(assert (=> (seen (bvlshr (bvor x y) a))
  (= (bvlshr (bvor x y) a) (bvor (bvlshr x a) (bvlshr y a)))))
(assert (=> (seen (bvlshr (bvxor x y) a))
  (= (bvlshr (bvxor x y) a) (bvxor (bvlshr x a) (bvlshr y a)))))
(assert (=> (seen (bvlshr (ite c x y) a))
  (= (bvlshr (ite c x y) a) (ite c (bvlshr x a) (bvlshr y a)))))

; Two shifts in a row

(assert (=> (seen (bvshl x a)) (seen (bvlshr y b))
  (=> (= a b) (= (= (bvshl x a) (bvand y (bvneg (power a))))
                 (= (bvlshr y b) (bvand x (kept a)))))))

(assert (=> (seen (bvshl (bvshl x a) b))
  (= (bvshl (bvshl x a) b) (ite (adds-up a b) (bvshl x (bvadd a b)) zero))))

(assert (=> (seen (bvlshr (bvlshr x a) b))
  (= (bvlshr (bvlshr x a) b) (ite (adds-up a b) (bvlshr x (bvadd a b)) zero))))

(assert (=> (seen (bvlshr (bvshl x a) b)) (and
  (=> (bvuge a b) (= (bvlshr (bvshl x a) b) (bvand (bvshl x (bvsub a b)) (kept b))))
  (=> (bvule a b) (= (bvlshr (bvshl x a) b) (bvand (bvlshr x (bvsub b a)) (kept b)))))))

(assert (=> (seen (bvshl (bvlshr x a) b)) (and
  (=> (bvuge a b) (= (bvshl (bvlshr x a) b) (bvand (bvlshr x (bvsub a b)) (bvneg (power b)))))
  (=> (bvule a b) (= (bvshl (bvlshr x a) b) (bvand (bvshl x (bvsub b a)) (bvneg (power b))))))))

; The same where the second shift reads a term that only equals the first.

(assert (=> (seen (bvshl x a)) (seen (bvshl x d)) (seen (bvshl y b))
  (=> (= y (bvshl x a)) (bvuge d a) (= b (bvsub d a)) (= (bvshl y b) (bvshl x d)))))
(assert (=> (seen (bvlshr x a)) (seen (bvlshr x d)) (seen (bvlshr y b))
  (=> (= y (bvlshr x a)) (bvuge d a) (= b (bvsub d a)) (= (bvlshr y b) (bvlshr x d)))))

; A shift that the next one undoes in part.

(assert (=> (seen (bvshl x a)) (seen (bvshl x d)) (seen (bvlshr y b)) (and
  (=> (= y (bvshl x d)) (bvuge d a) (= b (bvsub d a)) (within x (kept d))
      (= (bvlshr y b) (bvshl x a)))
  (=> (= y (bvnot (bvshl x d))) (bvuge d a) (bvule d k) (= b (bvsub d a))
      (within (bvnot x) (kept d))
      (= (bvlshr y b) (bvnot (bvshl x a)))))))
(assert (=> (seen (bvlshr x a)) (seen (bvlshr x d)) (seen (bvshl y b))
  (=> (= y (bvlshr x d)) (bvuge d a) (= b (bvsub d a)) (= (bvand x (below d)) zero)
      (= (bvshl y b) (bvlshr x a)))))

; Shifted masks

(assert (=> (seen (bvshl x a)) (seen (bvshl one b))
  (=> (= x (below b)) (bvule a k) (bvule b k)
      (= (bvshl x a) (bvsub (power (bvadd a b)) (power a))))))

; Products

(assert (=> (seen (bvmul x y)) (and
  (=> (= x zero) (= (bvmul x y) zero))
  (=> (= x one) (= (bvmul x y) y))
  (=> (= x two) (= (bvmul x y) (bvadd y y)))
  (=> (= x ones) (= (bvmul x y) (bvneg y)))
  (=> (= x min) (= (bvmul x y) (ite (odd y) min zero)))
  (= (bvand (bvmul x y) (bvsub (lowest x) one)) zero)
  (=> (odd x) (= (lowest (bvmul x y)) (lowest y)))
  (=> (not (odd x)) (= (bvand (bvmul x y) (lowest y)) zero)))))

(assert (=> (seen (bvmul x y)) (seen (bvmul u v)) (and
  (=> (= x u) (= y v) (= (bvmul x y) (bvmul u v)))
  (=> (= x u) (= y (bvneg v)) (= (bvmul x y) (bvneg (bvmul u v))))
  (=> (= x u) (= y (bvadd v one)) (= (bvmul x y) (bvadd (bvmul u v) x)))
  (=> (= x u) (odd x) (= (bvmul x y) (bvmul u v)) (= y v)))))

(assert (=> (seen (bvmul x (ite c u v))) (= (bvmul x (ite c u v)) (ite c (bvmul x u) (bvmul x v)))))
(assert (=> (seen (bvmul x (bvor u v)))
  (= (bvmul x (bvor u v)) (bvmul x (bvsub (bvadd u v) (bvand u v))))))
(assert (=> (seen (bvmul x (bvxor u v)))
  (= (bvmul x (bvxor u v)) (bvmul x (bvsub (bvadd u v) (bvmul (bvand u v) two))))))
(assert (=> (seen (bvmul x (bvand u (bvnot v))))
  (= (bvmul x (bvand u (bvnot v))) (bvmul x (bvsub u (bvand u v))))))
(assert (=> (seen (bvmul u v)) (seen (bvshl x a)) (and
  (= (bvshl x a) (bvmul x (power a)))
  (=> (= v (power a)) (= (bvmul u v) (bvshl u a))))))
(assert (=> (seen (bvmul y (bvshl x a))) (= (bvmul y (bvshl x a)) (bvshl (bvmul x y) a))))

; Quotients

(assert (=> (seen (bvudiv x y)) (and
  (=> (= y zero) (= (bvudiv x y) ones))
  (=> (= y one) (= (bvudiv x y) x))
  (=> (= y two) (= (bvudiv x y) (half x)))
  (=> (bvugt y one) (bvule (bvudiv x y) (half x)))
  (= (= (bvudiv x y) zero) (bvult x y))
  (= (= (bvudiv x y) one) (and (bvule y x) (bvult (bvsub x y) y)))
  (=> (distinct y zero) (bvule (bvmul (bvudiv x y) y) x))
  (=> (distinct y zero) (bvult (bvsub x (bvmul (bvudiv x y) y)) y)))))

(assert (=> (seen (bvudiv x y)) (seen (bvudiv u v)) (and
  (=> (bvule x u) (bvuge y v) (bvule (bvudiv x y) (bvudiv u v)))
  (=> (bvule x u) (bvule v (bvudiv x y)) (bvule y (bvudiv u v)))
  (=> (= y v) (bvule x u) (bvule (bvsub u x) y) (bvule (bvsub (bvudiv u v) (bvudiv x y)) one)))))

; Up to ones ÷ y, a factor of y does not overflow.
(assert (=> (seen (bvudiv x y)) (seen (bvmul u v)) (and
  (=> (= y v) (bvule u (bvudiv x y)) (bvule (bvmul u v) x))
  (=> (= y v) (bvule u (bvudiv ones y)) (bvule (bvmul u v) x) (bvule u (bvudiv x y)))
  (=> (= y v) (distinct y zero) (bvule u (bvudiv ones y)) (bvuge (bvmul u v) x)
      (bvuge u (bvudiv x y))))))

(assert (=> (seen (bvudiv x y)) (seen (bvudiv u v))
  (=> (= y v) (distinct y zero) (= x (bvmul (bvudiv u v) v)) (= (bvudiv x y) (bvudiv u v)))))

(assert (=> (seen (bvudiv x y)) (seen (bvshl one a))
  (=> (= y (power a)) (bvult a k) (= (bvudiv x y) (bvlshr x a)))))
(assert (=> (seen (bvudiv x (bvshl y a)))
  (=> (within y (kept a)) (distinct y zero) (= (bvudiv x (bvshl y a)) (bvudiv (bvlshr x a) y)))))
(assert (=> (seen (bvudiv (bvudiv x y) u))
  (=> (distinct y zero) (distinct u zero)
      (= (bvudiv (bvudiv x y) u) (ite (bvule u (bvudiv ones y)) (bvudiv x (bvmul y u)) zero)))))

; Remainders

(assert (=> (seen (bvurem x y)) (and
  (bvule (bvurem x y) x)
  (=> (distinct y zero) (bvult (bvurem x y) y))
  (=> (bvult x y) (= (bvurem x y) x))
  (=> (bvule y x) (bvule (bvurem x y) (bvsub x y)))
  (=> (bvule y x) (bvult (bvsub x y) y) (= (bvurem x y) (bvsub x y)))
  (=> (= y (lowest y)) (= (bvurem x y) (bvand x (bvsub y one))))
  (= (bvurem x y) (bvsub x (bvmul (bvudiv x y) y))))))

(assert (=> (seen (bvurem x y)) (seen (bvurem u v))
  (=> (= x u) (= y v) (= (bvurem x y) (bvurem u v)))))
