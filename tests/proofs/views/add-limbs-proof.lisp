; Addition limb by limb is +.

(in-package "ACL2")

(include-book "add-limbs-tie")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

;;; The specification

; The number that has these limbs, least significant first.
(defun number-of (limbs)
  (if (endp limbs)
      0
    (+ (car limbs) (* (expt 2 32) (number-of (cdr limbs))))))

;;; The loop

(defthm loop-is-ok
  (implies (and (integer-listp a) (integer-listp b) (natp i)
                (equal (len a) n) (equal (len b) n) (equal (len out) n))
           (add_limbs-loop-ok carry i out a b n)))

(defthm loop-keeps-earlier-limbs
  (implies (and (natp k) (integerp i) (< k i))
           (equal (nth k (mv-nth 1 (add_limbs-loop carry i out a b n)))
                  (nth k out))))

(defthm loop-gives-as-many-limbs
  (implies (and (natp i) (integer-listp out) (equal (len out) n))
           (let ((new (mv-nth 1 (add_limbs-loop carry i out a b n))))
             (and (integer-listp new) (equal (len new) n)))))

; From limb I on, the new OUT and the last carry make the sum of A, B and CARRY.
(defthm loop-adds-the-rest
  (implies (and (integer-listp a) (integer-listp b) (integer-listp out)
                (equal (len a) n) (equal (len b) n) (equal (len out) n)
                (integerp carry) (position-p i out))
           (mv-let (last new) (add_limbs-loop carry i out a b n)
             (equal (number-of (append (nthcdr i new) (list last)))
                    (+ (number-of (nthcdr i a)) (number-of (nthcdr i b)) carry))))
  :hints (("Goal" :induct (add_limbs-loop carry i out a b n) :do-not-induct t
                  :in-theory (enable loghead-as-remainder))))

(defthm view-adds
  (implies (and (integer-listp a) (integer-listp b) (integer-listp out)
                (equal (len a) n) (equal (len b) n) (equal (len out) n))
           (mv-let (carry new) (add_limbs-view out a b n)
             (and (add_limbs-ok out a b n)
                  (integer-listp new)
                  (equal (len new) n)
                  (equal (number-of (append new (list carry)))
                         (+ (number-of a) (number-of b))))))
  :hints (("Goal" :use (:instance loop-adds-the-rest (i 0) (carry 0)))))

;;; The model.  The carry that it returns is one more limb of the sum.

(defthm add_limbs-is-correct
  (implies (and (add_limbs-layout-p %out out %a a %b b st)
                (integer-listp a) (integer-listp b) (integer-listp out)
                (equal (len a) n) (equal (len b) n) (equal (len out) n)
                (unsigned-byte-p 64 n))
           (let ((after (add_limbs %out %a %b n st)))
             (and (equal (number-of (append (array-at '(:unsigned 32) %out n after)
                                            (list (retval after))))
                         (+ (number-of a) (number-of b)))
                  (changes-only-p (list (array-region '(:unsigned 32) %out out))
                                  st after))))
  :hints (("Goal" :use add_limbs-tie
                  :in-theory (disable add_limbs add_limbs-view add_limbs-ok))))
