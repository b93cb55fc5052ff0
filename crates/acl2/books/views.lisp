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

(local (defthm right-shift
         (implies (and (posp n) (integerp k) (< k 0))
                  (let ((divisor (expt 2 (- k))))
                    (and (integerp divisor) (< 1 divisor)
                         (equal (ash n k) (floor n divisor)))))
         :rule-classes nil
         :hints (("Goal" :use (:instance (:theorem (implies (natp i)
                                                            (integerp (expt 2 i))))
                                         (i (- k)))))))

(defthmd shifting-falls
  (implies (and (posp n) (integerp k) (< k 0))
           (and (<= 0 (ash n k)) (< (ash n k) n)))
  :rule-classes :linear
  :hints (("Goal" :in-theory nil
                  :use (right-shift (:instance halving-falls (k (expt 2 (- k))))))))

(deftheory view-admission
  (union-theories '(steps-left-falls halving-falls shifting-falls
                    (:t steps-left) (:t floor) (:t ash) (:t len)
                    o< o-p o-finp nfix natp posp zp)
                  (theory 'closed-theory)))

; These last until the end of the book or encapsulate.  A view takes all that
; its program does, and its measure is proved without a look at its callees.
(defmacro begin-views ()
  '(progn (set-ignore-ok t)
          (set-irrelevant-formals-ok t)
          (set-ruler-extenders :all)
          (set-default-hints '(("Goal" :in-theory (theory 'view-admission))))))
