; euclid ends, and returns the greatest common divisor.

(in-package "ACL2")

(include-book "euclid-lemmas")
(include-book "ll2acl2/rules")
(local (include-book "arithmetic-5/top" :dir :system))
(local (in-theory (enable euclid_step_0)))

; The definition: the largest number that divides both, found by trying each.

(defund divides-p (d n)
  (and (posp d) (integerp (/ n d))))

(defun largest-common-divisor (limit a b)
  (cond ((zp limit) 0)
        ((and (divides-p limit a) (divides-p limit b)) limit)
        (t (largest-common-divisor (1- limit) a b))))

(defund greatest-common-divisor (a b)
  (largest-common-divisor (max a b) a b))

; Euclid's step keeps the common divisors.

(defthm divides-p-of-mod
  (implies (and (divides-p d b) (natp a) (posp b))
           (equal (divides-p d (mod a b)) (divides-p d a)))
  :hints (("Goal" :in-theory (enable divides-p mod)
                  :use (:theorem (implies (and (integerp (/ b d)) (natp a) (posp b))
                                          (integerp (* (/ b d) (floor a b))))))))

(defthm divisors-are-small
  (implies (and (divides-p d n) (posp n))
           (<= d n))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable divides-p))))

(defthm divides-p-of-self-and-0
  (implies (posp d) (and (divides-p d d) (divides-p d 0)))
  :hints (("Goal" :in-theory (enable divides-p))))

(defthmd search-from-b
  (implies (and (posp b) (natp limit) (<= b limit))
           (equal (largest-common-divisor limit a b)
                  (largest-common-divisor b a b))))

(defthmd same-search
  (implies (and (natp a) (posp b))
           (equal (largest-common-divisor limit b (mod a b))
                  (largest-common-divisor limit a b))))

(defthmd gcd-step
  (implies (and (natp a) (posp b))
           (equal (greatest-common-divisor a b)
                  (greatest-common-divisor b (mod a b))))
  :hints (("Goal" :in-theory (enable greatest-common-divisor)
                  :use ((:instance search-from-b (limit (max a b)))
                        (:instance same-search (limit b))))))

(defthm gcd-with-0
  (implies (natp a) (equal (greatest-common-divisor a 0) a))
  :hints (("Goal" :in-theory (enable greatest-common-divisor))))

; The loop.  Its values are b, then a.

(defun remainders (done b a)
  (declare (xargs :measure (nfix b)))
  (if (zp b)
      (list done a)
    (remainders 0 (mod (nfix a) b) b)))

(defthm euclid-loop-ends
  (implies (and (i32_p a) (i32_p b) (posp b))
           (euclid_step_0_while-domain done b a st))
  :hints (("Goal" :induct (remainders done b a))))

(defthm loop-gives-the-gcd
  (implies (and (i32_p a) (i32_p b) (posp b) (not (equal done 1)))
           (equal (val 0 (euclid_step_0_while done b a st))
                  (greatest-common-divisor a b)))
  :hints (("Goal" :induct (euclid_step_0_while done b a st))
          (and (consp (access clause-id id :pool-lst)) '(:use gcd-step))))

(defthm euclid-is-correct
  (implies (and (i32_p a) (i32_p b))
           (equal (retval (euclid a b st)) (greatest-common-divisor a b))))
