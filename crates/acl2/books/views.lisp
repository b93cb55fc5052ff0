; How a book of views is admitted.

(in-package "ACL2")

(include-book "view-basics")
(include-book "view-recursion")
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (include-book "ihs/quotient-remainder-lemmas" :dir :system))

(defthmd halving-falls
  (implies (and (posp n) (integerp k) (< 1 k))
           (and (<= 0 (floor n k)) (< (floor n k) n)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (disable floor))))

(defthmd shifting-falls
  (implies (and (posp n) (integerp k) (< k 0))
           (and (<= 0 (ash n k)) (< (ash n k) n)))
  :rule-classes :linear
  :hints (("Goal" :in-theory '(ash posp ifix expt-minus floor unicity-of-1
                                   commutativity-of-* fix (:e unary-/) (:t expt)
                                   functional-self-inversion-of-minus)
                  :use ((:instance halving-falls (k (expt 2 (- k))))
                        (:instance expt-is-increasing-for-base>1
                                   (r 2) (i 0) (j (- k)))))
          (and stable-under-simplificationp '(:in-theory (enable floor)))))

(deftheory view-admission
  (union-theories '(steps-left-falls halving-falls shifting-falls
                    (:t steps-left) (:t floor) (:t ash) (:t len)
                    o< o-p o-finp nfix natp posp zp)
                  (theory 'minimal-theory)))

; These last until the end of the book or encapsulate.  A view takes all that
; its program does, and its measure is proved without a look at its callees.
(defmacro begin-views ()
  '(progn (set-ignore-ok t)
          (set-irrelevant-formals-ok t)
          (set-ruler-extenders :all)
          (set-default-hints '(("Goal" :in-theory (theory 'view-admission))))))
