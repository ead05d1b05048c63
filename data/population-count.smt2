; Counting the set bits of a 16-bit word in parallel fields equals counting them one by one.
(set-logic QF_BV)
(set-info :status unsat)
(define-sort Word () (_ BitVec 16))
(declare-const x Word)

; Adds each field that the mask selects to its upper neighbour.
(define-fun fold ((v Word) (mask Word) (distance Word)) Word
  (bvadd (bvand v mask) (bvand (bvlshr v distance) mask)))
(define-fun parallel () Word
  (fold (fold (fold (fold x #x5555 #x0001) #x3333 #x0002) #x0f0f #x0004) #x00ff #x0008))

(define-fun bit ((i Word)) Word (bvand (bvlshr x i) #x0001))
(define-fun nibble ((i Word)) Word
  (bvadd (bit i) (bit (bvadd i #x0001)) (bit (bvadd i #x0002)) (bit (bvadd i #x0003))))
(define-fun serial () Word
  (bvadd (nibble #x0000) (nibble #x0004) (nibble #x0008) (nibble #x000c)))

(assert (distinct parallel serial))
(check-sat)
