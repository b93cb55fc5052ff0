; The steps of ties that open a frame, allocate in it, and close it.

(in-package "ACL2")

(include-book "tie-regions")
(local (include-book "arithmetic/top-with-meta" :dir :system))

; ST is within the frame of a call from CALLER, and has written nothing yet.
(defund tie-opened (caller st)
  (and (running-p caller)
       (equal (mem st) (mem caller))
       (equal (frame st) (stack caller))
       (equal (saved-frames st) (cons (frame caller) (saved-frames caller)))
       (equal (heap st) (heap caller))
       (equal (printed st) (printed caller))
       (equal (halt-reason st) (halt-reason caller))
       (equal (exit-status st) (exit-status caller))))

; The region R is the free stack of ST, and has at least N bytes.  The first case is
; an instance of the second, so that a tie's last theorem needs no lemma.
(defund tie-room (r n st)
  (and (region-fits-p r)
       (or (equal r (stack-region n st))
           (and (equal (region-start r) (stack st))
                (natp n)
                (<= n (region-size r))))))

(local (defthm tie-room-opened
         (equal (tie-room r n st)
                (and (region-fits-p r) (equal (region-start r) (stack st))
                     (natp n) (<= n (region-size r))))
         :hints (("Goal" :in-theory (enable tie-room stack-region)))))

(local (in-theory (enable tie-opened tie-since tie-wrote changes-only-p running-p)))

(def-tie-step tie-open (st)
  ((running-p st))
  (let ((new (begin-stack-frame (init-stack-frame st))))
    (and (tie-opened st new) (running-p new) (tie-wrote nil st new)))
  :hints (("Goal" :in-theory (enable tie-open))))

(def-tie-step tie-open-room (r n st)
  ((tie-room r n st))
  (tie-room r n (begin-stack-frame (init-stack-frame st)))
  :hints (("Goal" :in-theory (enable tie-open-room))))

; Also takes a smaller N, for a callee.
(def-tie-step tie-keep-room (r n less all base st)
  ((tie-room r n base) (tie-since all base st) (natp less) (<= less n))
  (tie-room r less st)
  :hints (("Goal" :in-theory (enable tie-keep-room))))

; X has only nils, and fits a SHAPE of SIZE bytes.
(defund tie-blank-p (shape size x)
  (and (tie-shape-p shape)
       (only-nils-p x)
       (tie-stored-p shape 0 x nil)
       (equal size (tie-extent shape x))))

; The bytes of R after SIZE bytes from P.
(defund tie-rest-size (r p size)
  (- (+ (region-start r) (region-size r)) (+ p size)))

(defmacro tie-room-after (r p size)
  `(tie-part ,r (tie-item ,p ,size 1) (tie-rest-size ,r ,p ,size)))

(local (defthm blank-is-stored
         (implies (and (tie-stored-p shape 0 x nil) (only-nils-p x))
                  (tie-stored-p shape p x mem))
         :hints (("Goal" :in-theory (enable tie-stored-p nils-are-stored-anywhere)))))

(local (defthm quotient-bounds
         (implies (and (natp i) (posp j))
                  (and (<= (* j (nonnegative-integer-quotient i j)) i)
                       (< i (+ j (* j (nonnegative-integer-quotient i j))))))
         :rule-classes nil))

(local (defthm integer-part-bounds
         (implies (and (natp i) (posp j) (rationalp x) (equal (* x j) i))
                  (let ((n (nonnegative-integer-quotient i j)))
                    (and (<= n x) (< x (+ 1 n)) (or (integerp x) (< n x)))))
         :rule-classes nil
         :hints (("Goal" :nonlinearp t :use quotient-bounds))))

(local (defthm scaled-bounds
         (implies (and (<= (/ a b) n) (< (+ -1 n) (/ a b))
                       (natp a) (posp b) (integerp n))
                  (and (<= a (* b n)) (< (* b n) (+ a b))))
         :rule-classes nil))

(local (defthm ceiling-bounds
         (implies (and (natp a) (posp b))
                  (and (<= a (* b (ceiling a b))) (< (* b (ceiling a b)) (+ a b))))
         :rule-classes nil
         :hints (("Goal" :use ((:instance integer-part-bounds (x (/ a b))
                                          (i (numerator (/ a b)))
                                          (j (denominator (/ a b))))
                               (:instance scaled-bounds (n (ceiling a b)))
                               (:instance *-r-denominator-r (r (/ a b))))))))

(local (defthm stack-top-is-near
         (implies (and (posp align) (< (+ (stack st) align) (expt 2 63)))
                  (and (<= (stack st) (stack-top align 64 st))
                       (< (stack-top align 64 st) (+ (stack st) align))))
         :rule-classes nil
         :hints (("Goal" :in-theory (union-theories
                                     '(stack-top max natp posp (:e expt)
                                       (:t stack) (:t ceiling))
                                     (theory 'minimal-theory))
                  :use ((:instance ceiling-bounds (a (stack st)) (b align))
                        (:instance bits-of-address
                                   (p (* align (ceiling (stack st) align)))))))))

(local (defthm end-of-region
         (implies (region-fits-p r)
                  (and (< 0 (region-start r))
                       (< (+ (region-start r) (region-size r)) (expt 2 63))))
         :rule-classes :forward-chaining
         :hints (("Goal" :in-theory (enable region-fits-p region-start)))))

(def-tie-step tie-allocate (align size shape x r n less caller st)
  ((tie-opened caller st) (tie-room r n st) (tie-blank-p shape size x)
   (posp align) (natp less) (<= (+ less size align) n))
  (let* ((p (stack-top align 64 st))
         (new (alloca p size st)))
    (and (tie-at (tie-part r p size) p shape x new)
         (tie-room (tie-room-after r p size) less new)
         (tie-apart (tie-part r p size) (tie-room-after r p size))
         (tie-opened caller new) (running-p new) (tie-wrote nil st new)))
  :hints (("Goal" :in-theory (enable tie-allocate tie-blank-p tie-at-by-extent
                                     tie-part tie-item tie-rest-size tie-apart
                                     regions-apart-p)
                  :use stack-top-is-near)))

; BASE is the state after the last allocation.
(def-tie-step tie-close (outer caller all base st)
  ((tie-opened caller base) (tie-since all base st) (tie-covered all outer))
  (let ((new (end-stack-frame st)))
    (and (tie-since outer caller new) (tie-wrote nil st new)))
  :hints (("Goal" :in-theory (enable tie-close same-outside-p-continues))))

(tie-with (:e tie-blank-p) (:e natp) (:e posp))
