; Why a counted loop ends.  Each iteration adds the constant STRIDE to a counter
; of width W, and goes on only while the counter stands in the relation TEST to
; a fixed BOUND.  TEST is :ne, or an order such as :ult or :sge.

(in-package "ACL2")

(include-book "bit-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (in-theory (disable mod floor expt)))

(defun count-signed-p (test) (member test '(:slt :sle :sgt :sge)))
(defun count-strict-p (test) (member test '(:ult :ugt :slt :sgt)))

(defun count-value (test w x)
  (if (count-signed-p test) (to-signed x w) x))

(defun count-least (test w)
  (if (count-signed-p test) (- (expt 2 (+ -1 w))) 0))

(defun count-greatest (test w)
  (+ -1 (expt 2 (if (count-signed-p test) (+ -1 w) w))))

(defun count-gap (stride w counter bound)
  (if (< 0 stride)
      (bits (- bound counter) (+ -1 w) 0)
    (bits (- counter bound) (+ -1 w) 0)))

(defun count-goes-on-p (test stride w counter bound)
  (let ((counter (count-value test w counter))
        (bound (count-value test w bound)))
    (cond ((eq test :ne) (not (equal counter bound)))
          ((< 0 stride)
           (if (count-strict-p test) (< counter bound) (<= counter bound)))
          (t (if (count-strict-p test) (> counter bound) (>= counter bound))))))

; The counter meets the bound exactly, or passes it before it wraps.
(defun count-ends-p (test stride w counter bound)
  (let ((overshoot (- (abs stride) (if (count-strict-p test) 1 0))))
    (cond ((eq test :ne)
           (or (equal (abs stride) 1)
               (equal (mod (count-gap stride w counter bound) (abs stride)) 0)))
          ((equal overshoot 0) t)
          ((< 0 stride)
           (<= (count-value test w bound) (- (count-greatest test w) overshoot)))
          (t (>= (count-value test w bound) (+ (count-least test w) overshoot))))))

(defun count-left (test stride w counter bound)
  (let ((ahead (- (count-value test w bound) (count-value test w counter))))
    (nfix (cond ((eq test :ne) (count-gap stride w counter bound))
                ((< 0 stride) (+ 1 ahead))
                (t (- 1 ahead))))))

(local
 (encapsulate ()
   (local (include-book "arithmetic-5/top" :dir :system))
   (defthm multiples
     (implies (and (posp gap) (posp size) (equal (mod gap size) 0))
              (and (<= size gap) (equal (mod (- gap size) size) 0)))
     :rule-classes nil)
   (defthm gap-is-0
     (implies (and (bvecp a w) (bvecp b w) (posp w))
              (equal (equal (bits (- a b) (+ -1 w) 0) 0) (equal a b)))
     :hints (("Goal" :in-theory (enable bits-is-mod bvecp)
                     :cases ((< a b)))))))

(local
 (encapsulate ()
   (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
   (defthm to-signed-range
     (implies (posp w)
              (and (<= (- (expt 2 (+ -1 w))) (to-signed x w))
                   (< (to-signed x w) (expt 2 (+ -1 w)))))
     :rule-classes ((:linear :trigger-terms ((to-signed x w))))
     :hints (("Goal" :use (:theorem (implies (posp w)
                                             (signed-byte-p w (logext w x))))
                     :in-theory (e/d (to-signed) (signed-byte-p)))
             ("Subgoal 2" :in-theory '(signed-byte-p integer-range-p to-signed))))
   (defthm to-signed-of-bits
     (implies (and (posp w) (signed-byte-p w x))
              (equal (to-signed (bits x (+ -1 w) 0) w) x))
     :hints (("Goal" :in-theory (e/d (to-signed bits) (signed-byte-p)))))))

(local (defthm fits-by-size
         (implies (and (natp x) (< x (expt 2 w)) (posp w))
                  (equal (bits x (+ -1 w) 0) x))
         :hints (("Goal" :in-theory (enable bvecp)))))

(local (defthm bits-below-power
         (implies (posp w) (< (bits x (+ -1 w) 0) (expt 2 w)))
         :rule-classes :linear
         :hints (("Goal" :use (:instance bvecp-of-bits (i (+ -1 w)) (j 0) (k w))
                         :in-theory (disable bvecp-of-bits)))))

(local (defthmd signed-step
         (implies (and (bvecp x w) (posp w) (integerp stride)
                       (signed-byte-p w (+ stride (to-signed x w))))
                  (equal (to-signed (bits (+ stride x) (+ -1 w) 0) w)
                         (+ stride (to-signed x w))))
         :hints (("Goal" :in-theory (disable bits-of-+-of-bits-2 signed-byte-p)
                         :use (:instance bits-of-+-of-bits-2 (y stride)
                                         (x (to-signed x w))
                                         (i (+ -1 w)) (k (+ -1 w)))))))

(local (defthm gap-step
         (implies (and (natp counter) (natp bound) (posp w) (integerp stride)
                       (not (equal stride 0))
                       (<= (abs stride) (count-gap stride w counter bound)))
                  (equal (count-gap stride w (bits (+ stride counter) (+ -1 w) 0)
                                    bound)
                         (- (count-gap stride w counter bound) (abs stride))))
         :hints (("Goal"
                  :in-theory (disable bits-of-+-of-bits-1 bits-of-+-of-bits-2)
                  :use ((:instance bits-of-+-of-bits-2 (y (- (abs stride)))
                                   (x (if (< 0 stride)
                                          (- bound counter)
                                        (- counter bound)))
                                   (i (+ -1 w)) (k (+ -1 w)))
                        (:instance bits-of-+-of-bits-2 (y (- bound))
                                   (x (+ stride counter))
                                   (i (+ -1 w)) (k (+ -1 w))))))))

(local (defthm gap-is-positive
         (implies (and (bvecp counter w) (bvecp bound w) (posp w)
                       (not (equal counter bound)))
                  (posp (count-gap stride w counter bound)))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable gap-is-0)
                         :use ((:instance gap-is-0 (a counter) (b bound))
                               (:instance gap-is-0 (a bound) (b counter)))))))

(defthm count-goes-down
  (implies (and (bvecp counter w) (bvecp bound w) (posp w)
                (integerp stride) (not (equal stride 0))
                (count-ends-p test stride w counter bound)
                (count-goes-on-p test stride w counter bound))
           (let ((next (bits (+ stride counter) (+ -1 w) 0)))
             (and (count-ends-p test stride w next bound)
                  (< (count-left test stride w next bound)
                     (count-left test stride w counter bound)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable count-gap count-signed-p count-strict-p)
                  :cases ((equal test :ne)))
          ("Subgoal 2" :use (:instance signed-step (x counter)))
          ("Subgoal 1"
           :in-theory (disable gap-step count-gap count-signed-p count-strict-p)
           :use (gap-step gap-is-positive
                 (:instance multiples (gap (count-gap stride w counter bound))
                            (size (abs stride)))))))
