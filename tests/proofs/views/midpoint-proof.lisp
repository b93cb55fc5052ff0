; With (low + high) / 2, binary search is not ok: the sum can overflow.  That takes
; a list of more than 2^30 elements, so this is a theorem and not a run.  Nothing is
; carried to the model, since a tie speaks only of the runs that are ok.

(in-package "ACL2")

(include-book "midpoint-view")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defun all-below-p (key a)
  (or (endp a) (and (< (car a) key) (all-below-p key (cdr a)))))

(defthm element-is-below
  (implies (and (all-below-p key a) (index-p i a))
           (< (nth i a) key))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (enable nth))))

; A search for a key above every element moves LOW up, until it is HIGH.
(defthm loop-overflows
  (implies (and (all-below-p key a) (natp low) (index-p high a) (<= low high)
                (<= (expt 2 30) high))
           (not (naive_search-loop-ok low high a key)))
  :hints (("Goal" :induct (naive_search-loop-ok low high a key))))

(defthm naive_search-is-not-ok
  (implies (and (equal n (len a)) (< (expt 2 30) n) (all-below-p key a))
           (not (naive_search-ok a n key))))

;;; Some of those calls are as proper as can be: an ordered list of ints, and its
;;; length as an int.

(defun ordered-p (a)
  (or (endp (cdr a))
      (and (<= (first a) (second a)) (ordered-p (cdr a)))))

(defun zeros (n)
  (if (zp n) nil (cons 0 (zeros (- n 1)))))

(defthm about-zeros
  (and (equal (len (zeros n)) (nfix n))
       (signed-list-p 32 (zeros n))
       (ordered-p (zeros n))
       (all-below-p 1 (zeros n)))
  :hints (("Subgoal *1/2" :expand (zeros (+ -1 n)))))

(defthm a-proper-call-is-not-ok
  (let* ((n (+ (expt 2 30) 1))
         (a (zeros n)))
    (and (signed-list-p 32 a) (ordered-p a) (signed-byte-p 32 n) (equal n (len a))
         (not (naive_search-ok a n 1))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable zeros (:e zeros) naive_search-ok))))
