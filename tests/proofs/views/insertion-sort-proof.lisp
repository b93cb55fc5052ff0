; Insertion sort gives an ordered permutation, and has no undefined behaviour.
; The loops do in place what INSERT and INSERT-ALL do to lists.

(in-package "ACL2")

(include-book "insertion-sort-tie")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

;;; The specification

(defun ordered-p (a)
  (or (endp (cdr a))
      (and (<= (first a) (second a)) (ordered-p (cdr a)))))

; Two lists are permutations of each other if they have as many of every X.
(defun how-many (x a)
  (if (endp a)
      0
    (+ (if (equal x (car a)) 1 0) (how-many x (cdr a)))))

;;; Insertion sort on lists

(defun insert (key a)
  (if (or (endp a) (< key (car a)))
      (cons key a)
    (cons (car a) (insert key (cdr a)))))

(defun insert-all (keys a)
  (if (endp keys)
      a
    (insert-all (cdr keys) (insert (car keys) a))))

(defthm insert-keeps-order
  (implies (ordered-p a) (ordered-p (insert key a))))

(defthm insert-adds-one
  (and (equal (len (insert key a)) (+ 1 (len a)))
       (equal (how-many x (insert key a))
              (+ (if (equal x key) 1 0) (how-many x a)))))

(defthm insert-keeps-types
  (and (implies (true-listp a) (true-listp (insert key a)))
       (implies (and (integer-listp a) (integerp key))
                (integer-listp (insert key a)))))

(defthm insert-all-sorts
  (let ((all (insert-all keys a)))
    (and (implies (ordered-p a) (ordered-p all))
         (implies (and (integer-listp keys) (integer-listp a)) (integer-listp all))
         (equal (len all) (+ (len keys) (len a)))
         (equal (how-many x all) (+ (how-many x keys) (how-many x a))))))

(defthm last-is-greatest
  (implies (ordered-p (append a (list last)))
           (<= (car (append a (list last))) last))
  :rule-classes :linear
  :hints (("Goal" :induct (len a))))

; The program looks for the key's place from the other end.
(defthm insert-from-the-right
  (implies (ordered-p (append a (list last)))
           (equal (insert key (append a (list last)))
                  (if (< key last)
                      (append (insert key a) (list last))
                    (append a (list last key)))))
  :hints (("Goal" :induct (len a))))

(defthm front-is-ordered
  (implies (ordered-p (append a b)) (ordered-p a)))

;;; The inner loop.  Elements 0 to J are in order, and J + 1 is a gap.

(defthm inner-loop-gives-an-integer
  (implies (integerp j) (integerp (mv-nth 0 (insertion_sort-loop-2 j a key))))
  :rule-classes :type-prescription)

(defthm inner-loop-moves-left
  (implies (and (integerp j) (<= -1 j))
           (let ((k (mv-nth 0 (insertion_sort-loop-2 j a key))))
             (and (<= -1 k) (<= k j))))
  :rule-classes :linear)

(defthm inner-loop-is-ok
  (implies (and (integer-listp a) (signed-byte-p 32 (len a))
                (integerp j) (index-p (+ 1 j) a))
           (and (insertion_sort-loop-2-ok j a key)
                (equal (len (mv-nth 1 (insertion_sort-loop-2 j a key))) (len a)))))

(defthm key-fills-the-gap
  (implies (and (integerp j) (<= -1 j) (ordered-p (take (+ 1 j) a))
                (or (< j 0) (<= (nth j a) key)))
           (equal (update-nth (+ 1 j) key a)
                  (append (insert key (take (+ 1 j) a)) (nthcdr (+ 2 j) a))))
  :hints (("Goal" :cases ((< j 0))
                  :in-theory (enable take-one-more update-nth-as-append))))

(defthm inner-loop-inserts
  (implies (and (integerp j) (<= -1 j) (ordered-p (take (+ 1 j) a)))
           (mv-let (k new) (insertion_sort-loop-2 j a key)
             (equal (update-nth (+ 1 k) key new)
                    (append (insert key (take (+ 1 j) a))
                            (nthcdr (+ 2 j) a)))))
  :hints (("Goal" :induct (insertion_sort-loop-2 j a key)
                  :expand (update-nth 0 key a)
                  :in-theory (enable take-one-more))))

;;; The outer loop.  The first I elements are in order.

(defthm outer-loop-inserts-all
  (implies (and (integer-listp a) (signed-byte-p 32 n) (equal n (len a))
                (position-p i a) (ordered-p (take i a)))
           (and (insertion_sort-loop-1-ok i a n)
                (equal (insertion_sort-loop-1 i a n)
                       (insert-all (nthcdr i a) (take i a)))))
  :hints (("Goal" :induct (insertion_sort-loop-1 i a n))))

(defthm view-sorts
  (implies (and (integer-listp a) (signed-byte-p 32 n) (equal n (len a)))
           (and (insertion_sort-ok a n)
                (integer-listp (insertion_sort-view a n))
                (equal (len (insertion_sort-view a n)) n)
                (ordered-p (insertion_sort-view a n))
                (equal (how-many x (insertion_sort-view a n)) (how-many x a))))
  :hints (("Goal" :cases ((consp a)) :expand ((take 1 a) (nthcdr 1 a)))))

;;; The model

(defthm insertion_sort-is-correct
  (implies (and (insertion_sort-layout-p %a a st)
                (integer-listp a) (signed-byte-p 32 n) (equal n (len a)))
           (let* ((after (insertion_sort %a (bits n 31 0) st))
                  (new (array-at '(:signed 32) %a n after)))
             (and (ordered-p new)
                  (equal (how-many x new) (how-many x a))
                  (changes-only-p (list (array-region '(:signed 32) %a a))
                                  st after))))
  :hints (("Goal" :use insertion_sort-tie
                  :in-theory (disable insertion_sort insertion_sort-view
                                      insertion_sort-ok))))
