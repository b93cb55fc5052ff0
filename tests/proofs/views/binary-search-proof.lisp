; Binary search finds the key in an ordered list, or gives -1 if it is not there.
; On any list it ends, and has no undefined behaviour.

(in-package "ACL2")

(include-book "binary-search-tie")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

;;; The specification

(defun ordered-p (a)
  (or (endp (cdr a))
      (and (<= (first a) (second a)) (ordered-p (cdr a)))))

(defun right-answer-p (i key a)
  (if (member key a)
      (and (index-p i a) (equal (nth i a) key))
    (equal i -1)))

;;; Lists

(defthm first-is-least
  (implies (and (ordered-p a) (index-p j a))
           (<= (car a) (nth j a)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable nth))))

(defthm ordered-by-index
  (implies (and (ordered-p a) (natp i) (index-p j a) (<= i j))
           (<= (nth i a) (nth j a)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable nth))))

(defun index-of (key a)
  (if (or (endp a) (equal key (car a)))
      0
    (+ 1 (index-of key (cdr a)))))

(defthm member-has-an-index
  (implies (member key a)
           (and (< (index-of key a) (len a))
                (equal (nth (index-of key a) a) key)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable nth))))

(defthm element-is-a-member
  (implies (index-p i a) (member (nth i a) a))
  :hints (("Goal" :in-theory (enable nth))))

;;; The loop ends.  It came with no measure, so we admit a recursion of the same
;;; shape, with one, and induct by that.

(defun middle (low high)
  (+ low (floor (- high low) 2)))

(defun halving (low high)
  (declare (xargs :measure (nfix (+ 1 (- high low)))))
  (and (integerp low) (integerp high) (<= low high)
       (list (halving (+ (middle low high) 1) high)
             (halving low (- (middle low high) 1)))))

(defthm loop-is-ok
  (implies (and (integer-listp a) (signed-byte-p 32 (len a))
                (natp low) (integerp high) (< high (len a)))
           (binary_search-loop-ok low high a key))
  :hints (("Goal" :induct (halving low high)
                  :expand (binary_search-loop-ok low high a key))))

;;; The loop is right.  Where it is ok, it has an induction of its own.

(defthm loop-gives-only-the-key
  (let ((i (binary_search-loop low high a key)))
    (implies (and (binary_search-loop-ok low high a key) (integerp key)
                  (not (equal i -1)))
             (and (index-p i a) (equal (nth i a) key))))
  :rule-classes nil)

; If the key is at K, then K stays between LOW and HIGH.
(defthm loop-does-not-miss
  (implies (and (binary_search-loop-ok low high a key) (ordered-p a)
                (natp low) (integerp high) (index-p k a) (<= low k) (<= k high)
                (equal (nth k a) key))
           (not (equal (binary_search-loop low high a key) -1)))
  :rule-classes nil
  :hints (("Goal" :induct (binary_search-loop low high a key))
          (and stable-under-simplificationp
               '(:use ((:instance ordered-by-index (i k) (j (middle low high)))
                       (:instance ordered-by-index (i (middle low high)) (j k)))))))

(defthm view-searches
  (implies (and (integer-listp a) (signed-byte-p 32 n) (equal n (len a))
                (integerp key))
           (and (binary_search-ok a n key)
                (implies (ordered-p a)
                         (right-answer-p (binary_search-view a n key) key a))))
  :hints (("Goal" :use (member-has-an-index
                        (:instance loop-gives-only-the-key (low 0) (high (- n 1)))
                        (:instance loop-does-not-miss (low 0) (high (- n 1))
                                   (k (index-of key a)))
                        (:instance element-is-a-member
                                   (i (binary_search-view a n key))))
                  :in-theory (disable binary_search-loop-definition
                                      binary_search-loop-ok-definition
                                      element-is-a-member first-is-least))))

;;; The model, in which an int is its 32 bits

(defthm binary_search-is-correct
  (implies (and (binary_search-layout-p %a a st)
                (integer-listp a) (signed-byte-p 32 n) (equal n (len a))
                (ordered-p a) (signed-byte-p 32 key))
           (let ((after (binary_search %a (bits n 31 0) (bits key 31 0) st)))
             (and (right-answer-p (to-signed (retval after) 32) key a)
                  (changes-only-p nil st after))))
  :hints (("Goal" :use binary_search-tie
                  :in-theory (disable binary_search binary_search-view
                                      binary_search-ok right-answer-p))))
