; What views are written with, besides ACL2's own arithmetic and lists.  An
; element that was never set is nil.

(in-package "ACL2")

(include-book "operators")
(local (include-book "arithmetic/top-with-meta" :dir :system))

; A has an element I.
(defun index-p (i a)
  (declare (xargs :guard t))
  (and (natp i) (< i (len a))))

; A has an element I, and it was set.
(defun readable-p (i a)
  (and (index-p i a) (integerp (nth i a))))

; A pointer may stand at I: at an element of A, or just past the last.
(defun position-p (i a)
  (declare (xargs :guard t))
  (and (natp i) (<= i (len a))))

; A has N elements from I.
(defun slice-p (i n a)
  (declare (xargs :guard t))
  (and (natp i) (natp n) (<= (+ i n) (len a))))

(defun slice-of (i n a)
  (take n (nthcdr i a)))

; B is what remains of A from some position on.
(defun tail-p (b a)
  (and (<= (len b) (len a))
       (equal b (nthcdr (- (len a) (len b)) a))))

; A with the elements B in place of as many from I.
(defun update-slice (i b a)
  (append (take i a) b (nthcdr (+ i (len b)) a)))

; The measure of a counted loop.  It asks nothing of GAP's type, so a view needs
; no tests that its program lacks.
(defund steps-left (gap)
  (if (< gap 0) 0 (+ 1 (nfix (floor (realpart gap) 1)))))

(encapsulate ()
  (local (include-book "ihs/quotient-remainder-lemmas" :dir :system))
  (local (defthmd by-real-parts
           (implies (<= x y) (<= (realpart x) (realpart y)))
           :hints (("Goal" :use (:instance completion-of-< (x y) (y x))))))

  (defthm steps-left-falls
    (implies (and (<= 0 x) (<= (+ 1 y) x))
             (< (steps-left y) (steps-left x)))
    :hints (("Goal" :in-theory (enable steps-left)
                    :use ((:instance by-real-parts (x (+ 1 y)) (y x))
                          (:instance by-real-parts (x 0)))))))
