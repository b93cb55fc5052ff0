; The paper's theorem, by way of the view: its specification, and then ten lines.

(in-package "ACL2")

(include-book "occurrences-tie")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defun occurlist (val list)
  (if (endp list)
      0
    (+ (if (= val (car list)) 1 0) (occurlist val (cdr list)))))

(defun spec (val list)
  (loghead 64 (occurlist val list)))

(defthm loop-counts-the-rest
  (implies (and (integer-listp a) (= n (len a)) (natp j) (unsigned-byte-p 64 c))
           (and (occurrences-loop-ok c j val n a)
                (equal (occurrences-loop c j val n a)
                       (loghead 64 (+ c (occurlist val (nthcdr j a))))))))
(defthm occurrences-is-correct
  (implies (and (occurrences-layout-p %array array st) (unsigned-byte-p 64 val)
                (integer-listp array) (= n (len array)) (unsigned-byte-p 32 n))
           (equal (retval (occurrences val n %array st)) (spec val array)))
  :hints (("Goal" :use occurrences-tie :in-theory (disable occurrences))))
