; What the rules of view-rules give that the worked proofs do not show.  No claim
; may use induction.

(in-package "ACL2")

(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defmacro claim (name term &rest hints)
  `(defthm ,name ,term
     :rule-classes nil
     :hints (("Goal" :do-not-induct t ,@hints))))

(claim two-swaps-change-nothing
  (flet ((swap (i j a) (update-nth i (nth j a) (update-nth j (nth i a) a))))
    (implies (and (index-p i a) (index-p j a))
             (equal (swap i j (swap i j a)) a))))

(claim a-tail-is-readable
  (implies (and (signed-list-p 16 a) (natp i) (natp j) (< (+ i j) (len a)))
           (and (readable-p j (nthcdr i a))
                (signed-byte-p 17 (+ (nth i a) (nth j (nthcdr i a)))))))

(claim a-copy-has-the-elements
  (implies (and (unsigned-list-p 8 from) (unsigned-list-p 8 to)
                (slice-p i n from) (slice-p j n to) (natp k) (< k n))
           (let ((new (update-slice j (slice-of i n from) to)))
             (and (unsigned-list-p 8 new)
                  (equal (len new) (len to))
                  (equal (nth (+ j k) new) (nth (+ i k) from))))))

(defun total (a)
  (if (endp a) 0 (+ (car a) (total (cdr a)))))

(claim a-slice-opens-as-a-loop-does
  (implies (and (natp i) (integerp n) (< i n))
           (equal (total (slice-of i (- n i) a))
                  (+ (nth i a) (total (slice-of (+ i 1) (- n (+ i 1)) a))))))

(claim small-values-do-not-wrap
  (implies (and (unsigned-list-p 8 a) (index-p i a))
           (and (equal (loghead 16 (* 3 (nth i a))) (* 3 (nth i a)))
                (equal (logext 16 (- (nth i a))) (- (nth i a))))))

(claim wraps-are-small
  (and (< (loghead 8 x) 256) (<= -128 (logext 8 x)) (< (logext 8 x) 128)))

(claim a-remainder-is-an-index
  (implies (and (natp i) (consp a)) (index-p (rem i (len a)) a)))

(claim what-is-in-memory-is-readable
  (let ((a (array-at '(:signed 32) p n st)))
    (implies (and (natp i) (integerp n) (< i n))
             (and (signed-list-p 32 a) (readable-p i a)))))

(claim stored-integers-have-their-type
  (implies (and (array-at-p '(:unsigned 8) p a st) (integer-listp a))
           (unsigned-list-p 8 a)))

; No name clashes with these.
(local (include-book "ll2acl2/rules"))
(local (include-book "std/lists/top" :dir :system))
