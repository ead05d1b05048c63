; One step of induction for a hardware queue of 16 slots, whose 5-bit pointers wrap around.
; If it holds at most 16 entries now, then no mix of reads and writes makes it hold more.
(set-logic QF_BV)
(set-info :status unsat)
(define-sort Pointer () (_ BitVec 5))
(declare-const head Pointer)
(declare-const tail Pointer)
(declare-const read Bool)
(declare-const write Bool)

; The circuit compares pointers and never subtracts them.
(define-fun empty () Bool (= head tail))
(define-fun full () Bool (= (bvxor head tail) #b10000))
(define-fun advance ((p Pointer) (enable Bool)) Pointer (ite enable (bvadd p #b00001) p))
(define-fun safe ((h Pointer) (t Pointer)) Bool (bvule (bvsub t h) #b10000))

(assert (safe head tail))
(assert (not (safe (advance head (and read (not empty))) (advance tail (and write (not full))))))
(check-sat)
