; The terms in which a tie speaks of a model's state: regions of memory, the values
; in them, and what a run changes.  The book "view-shapes" says what a shape is.

(in-package "ACL2")

(include-book "view-basics")
(include-book "view-storage")
(include-book "state-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

; A region is its first address and its size.
(defund make-region (start size) (cons start size))
(defund region-start (region) (nfix (car region)))
(defund region-size (region) (nfix (cdr region)))

(defund value-region (shape p) (make-region p (shape-size shape)))
(defund array-region (shape p a) (make-region p (* (len a) (shape-size shape))))

; The next N bytes of the stack.
(defund stack-region (n st) (make-region (stack st) n))

; Neither it nor the address just past it is null or near the end of memory.
(defund region-fits-p (region)
  (and (posp (car region)) (natp (cdr region))
       (< (+ (region-start region) (region-size region)) (expt 2 63))))

(defund regions-apart-p (a b)
  (or (equal (region-size a) 0)
      (equal (region-size b) 0)
      (<= (+ (region-start a) (region-size a)) (region-start b))
      (<= (+ (region-start b) (region-size b)) (region-start a))))

(defun apart-from-all-p (region regions)
  (or (endp regions)
      (and (regions-apart-p region (car regions))
           (apart-from-all-p region (cdr regions)))))

(defund value-at-p (shape p x st)
  (and (shape-p shape)
       (region-fits-p (value-region shape p))
       (stored-p shape p x (mem st))))

; The elements of A, each of this SHAPE, lie one after another from P.
(defund array-at-p (shape p a st)
  (and (shape-p shape)
       (region-fits-p (array-region shape p a))
       (stored-list-p shape p a (mem st))))

; REST, at address Q, is what remains of the list A at P, whose elements have
; SIZE bytes.  Only its length counts.
(defund tail-at-p (size p a q rest)
  (and (<= (len rest) (len a))
       (unsigned-byte-p 64 q)
       (equal q (+ p (* size (- (len a) (len rest)))))))

; The value at P, and the list of N values from P.
(defund value-at (shape p st) (rd-value shape p (mem st)))
(defund array-at (shape p n st) (rd-list shape p n (mem st)))

; These set up a run.  STORE-VALUE is a name that Common Lisp has taken.
(defund store-object (shape p x st) (update-mem (wr-value shape p x (mem st)) st))
(defund store-array (shape p a st) (update-mem (wr-list shape p a (mem st)) st))

(defund running-p (st) (not (halt-reason st)))

(defun outside-regions-p (address regions)
  (or (endp regions)
      (and (regions-apart-p (make-region address 1) (car regions))
           (outside-regions-p address (cdr regions)))))

(defun-sk same-outside-p (regions before after)
  (forall (address)
          (implies (and (natp address) (outside-regions-p address regions))
                   (equal (rd-byte address after) (rd-byte address before)))))

(in-theory (disable same-outside-p same-outside-p-necc))

; The states differ only in their results and within the REGIONS of memory.
(defund changes-only-p (regions before after)
  (and (same-outside-p regions (mem before) (mem after))
       (equal (stack after) (stack before))
       (equal (frame after) (frame before))
       (equal (saved-frames after) (saved-frames before))
       (equal (heap after) (heap before))
       (equal (printed after) (printed before))
       (equal (halt-reason after) (halt-reason before))
       (equal (exit-status after) (exit-status before))))

;;; Regions

(defthm parts-of-make-region
  (and (equal (region-start (make-region start size)) (nfix start))
       (equal (region-size (make-region start size)) (nfix size)))
  :hints (("Goal" :in-theory (enable make-region region-start region-size))))

(defthm region-fits-p-of-make-region
  (equal (region-fits-p (make-region start size))
         (and (posp start) (natp size) (< (+ start size) (expt 2 63))))
  :hints (("Goal" :in-theory (enable make-region region-start region-size
                                     region-fits-p))))

(defthm regions-apart-p-commutes
  (equal (regions-apart-p a b) (regions-apart-p b a))
  :hints (("Goal" :in-theory (enable regions-apart-p))))

(local (defthm outside-when-apart
         (implies (and (apart-from-all-p (make-region p size) regions)
                       (natp p) (natp size) (natp a) (<= p a) (< a (+ p size)))
                  (outside-regions-p a regions))
         :hints (("Goal" :in-theory (enable regions-apart-p)))))

(defthmd same-bytes-when-apart
  (implies (and (same-outside-p regions old new)
                (apart-from-all-p (make-region p size) regions)
                (natp p) (natp size))
           (same-bytes-p p (+ p size) 0 old new))
  :hints (("Goal" :in-theory (enable same-bytes-p)
                  :use (:instance same-outside-p-necc (before old) (after new)
                                  (address (same-bytes-p-witness p (+ p size) 0
                                                                 old new))))))

;;; What is read

(local (in-theory (e/d (value-at-p array-at-p value-at array-at value-region
                        array-region what-is-read-is-stored)
                       (signed-byte-p unsigned-byte-p))))

(defthm len-of-array-at
  (equal (len (array-at shape p n st)) (nfix n)))

(defthm value-at-p-of-value-at
  (implies (and (shape-p shape) (region-fits-p (value-region shape p)))
           (value-at-p shape p (value-at shape p st) st)))

(defthm array-at-p-of-array-at
  (implies (and (shape-p shape)
                (region-fits-p (make-region p (* (nfix n) (shape-size shape)))))
           (array-at-p shape p (array-at shape p n st) st)))

(defthm integer-listp-of-array-at
  (implies (integer-shape-p shape) (integer-listp (array-at shape p n st)))
  :hints (("Goal" :in-theory (enable integer-listp-of-rd-list))))

(defthmd nth-of-array-at
  (implies (and (natp i) (integerp n) (< i n) (natp p))
           (equal (nth i (array-at shape p n st))
                  (value-at shape (+ p (* i (shape-size shape))) st)))
  :hints (("Goal" :in-theory (enable nth-of-rd-list))))

(defthm range-of-value-at
  (and (implies (integer-shape-p shape) (integerp (value-at shape p st)))
       (implies (and (equal shape (list :signed w)) (shape-p shape))
                (signed-byte-p w (value-at shape p st)))
       (implies (and (equal shape (list :unsigned w)) (shape-p shape))
                (unsigned-byte-p w (value-at shape p st))))
  :hints (("Goal" :in-theory (enable integerp-of-rd-value)
                  :use (:instance range-of-rd-value (mem (mem st))))))

(defthm range-of-nth-of-array-at
  (implies (and (natp i) (integerp n) (< i n) (natp p))
           (let ((x (nth i (array-at shape p n st))))
             (and (implies (integer-shape-p shape) (integerp x))
                  (implies (and (equal shape (list :signed w)) (shape-p shape))
                           (signed-byte-p w x))
                  (implies (and (equal shape (list :unsigned w)) (shape-p shape))
                           (unsigned-byte-p w x)))))
  :hints (("Goal" :in-theory (e/d (nth-of-array-at) (array-at value-at)))))

(defthm value-at-when-value-at-p
  (implies (and (value-at-p shape p x st) (integerp x) (integer-shape-p shape))
           (equal (value-at shape p st) x))
  :hints (("Goal" :in-theory (enable rd-value-of-stored-integer))))

(defthm array-at-when-array-at-p
  (implies (and (array-at-p shape p a st) (equal n (len a))
                (integer-listp a) (integer-shape-p shape))
           (equal (array-at shape p n st) a))
  :hints (("Goal" :in-theory (enable rd-list-of-stored-integers))))

;;; What a run leaves alone

; A hint that uses LAW on the SIZE bytes from P, which have not changed.
(local (defmacro kept-by (law size &rest more)
         `'(:in-theory (enable changes-only-p)
            :use ((:instance same-bytes-when-apart (size ,size)
                             (old (mem before)) (new (mem after)))
                  (:instance ,law (low p) (high (+ p ,size))
                             (old (mem before)) (new (mem after)) ,@more)))))

(defthm value-at-p-is-kept
  (implies (and (changes-only-p regions before after)
                (value-at-p shape p x before)
                (apart-from-all-p (value-region shape p) regions))
           (value-at-p shape p x after))
  :hints ((kept-by stored-p-moves (shape-size shape) (q p) (shift 0))))

(defthm array-at-p-is-kept
  (implies (and (changes-only-p regions before after)
                (array-at-p shape p a before)
                (apart-from-all-p (array-region shape p a) regions))
           (array-at-p shape p a after))
  :hints ((kept-by stored-list-p-moves (* (len a) (shape-size shape))
                   (x a) (q p) (shift 0))))

(defthm value-at-is-kept
  (implies (and (changes-only-p regions before after) (shape-p shape) (natp p)
                (apart-from-all-p (value-region shape p) regions))
           (equal (value-at shape p after) (value-at shape p before)))
  :hints ((kept-by what-is-read-stays (shape-size shape))))

(defthm array-at-is-kept
  (implies (and (changes-only-p regions before after)
                (shape-p shape) (natp p) (natp n)
                (apart-from-all-p (make-region p (* n (shape-size shape))) regions))
           (equal (array-at shape p n after) (array-at shape p n before)))
  :hints ((kept-by what-is-read-stays (* n (shape-size shape)))))

(defthm rd.n-is-kept
  (implies (and (changes-only-p regions before after) (natp p) (natp n)
                (apart-from-all-p (make-region p n) regions))
           (equal (rd.n n p (mem after)) (rd.n n p (mem before))))
  :hints ((kept-by rd.n-when-same-bytes n (q p) (shift 0))))
