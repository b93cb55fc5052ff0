; The steps of ties that go down to a part of an object, and up again.
;
; A part is at (tie-item p stride i).  Its KIND is one of these.
;   :element  element I of a list       (index-p i x); STRIDE is the element's size
;   :suffix   a list from I on          (position-p i x); likewise
;   :slice    N elements from I         (slice-p i n x); likewise
;   :field    field N of a struct       STRIDE is its offset, and I is 1
;   :array    an array, as a list       STRIDE and I are 0
;   :single   a value, as a list of one likewise

(in-package "ACL2")

(include-book "tie-regions")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defund tie-get (kind i n x)
  (case kind
    (:element (nth i x))
    (:suffix (nthcdr i x))
    (:slice (slice-of i n x))
    (:field (nth n x))
    (:single (list x))
    (otherwise x)))

(defund tie-put (kind i n y x)
  (case kind
    (:element (update-nth i y x))
    (:suffix (update-slice i y x))
    (:slice (update-slice i y x))
    (:field (update-nth n y x))
    (:single (nth 0 y))
    (otherwise y)))

(defund tie-has (kind i n x)
  (case kind
    (:element (index-p i x))
    (:suffix (position-p i x))
    (:slice (slice-p i n x))
    (otherwise t)))

(tie-opens tie-get tie-put tie-has)

; INNER is the shape of that part of SHAPE, and STRIDE is right.  FIELD is N for a
; :field.  The first three kinds also take an array in place of a list.
(defund tie-part-fits (kind stride field shape inner)
  (let ((element (if (equal (car shape) :list) (second shape) (third shape))))
    (and (tie-shape-p shape)
         (case kind
           ((:element :suffix :slice)
            (and (or (equal (car shape) :list) (equal (car shape) :array))
                 (equal stride (shape-size element))
                 (equal inner
                        (if (equal kind :element) element (list :list element)))))
           (:field (and (equal (car shape) :struct)
                        (index-p field (cddr shape))
                        (equal stride (field-offset (nth field (cddr shape))))
                        (equal inner (field-shape (nth field (cddr shape))))))
           (:array (and (equal (car shape) :array)
                        (equal stride 0)
                        (equal inner (list :list element))))
           (:single (and (shape-p shape)
                         (equal stride 0)
                         (equal inner (list :list shape))))))))

; It is opened in a script, where I and N are constants only if KIND fixes them.
(defund tie-lens-p (kind stride i n shape inner)
  (case kind
    (:field (and (equal i 1) (tie-part-fits kind stride n shape inner)))
    (otherwise (and (if (or (equal kind :array) (equal kind :single)) (equal i 0) t)
                    (tie-part-fits kind stride nil shape inner)))))

(tie-with tie-lens-p (:e tie-part-fits))

; The region of the part, as a script writes it.
(defmacro tie-part-of (r p kind stride i n inner x)
  `(tie-part ,r (tie-item ,p ,stride ,i)
             (tie-extent ,inner (tie-get ,kind ,i ,n ,x))))

;;; Lists

(local (defthm length-of-take (equal (len (take n x)) (nfix n))))

(defthmd len-of-slice-of (equal (len (slice-of i n x)) (nfix n)))

(local (defthm length-of-nthcdr
         (implies (position-p n x) (equal (len (nthcdr n x)) (- (len x) n)))))

(local (defthm length-of-append (equal (len (append a b)) (+ (len a) (len b)))))

(local (defun along (i p x shape)
         (if (zp i)
             (list p x)
           (along (+ -1 i) (+ p (shape-size shape)) (cdr x) shape))))

(local (in-theory (enable stored-list-p stored-fields-p fields-start-within-size)))

(local (defthm stored-nthcdr
         (implies (and (stored-list-p shape p x mem) (natp i) (natp p)
                       (equal q (+ p (* i (shape-size shape)))))
                  (stored-list-p shape q (nthcdr i x) mem))
         :hints (("Goal" :induct (along i p x shape)))))

(local (defthm stored-nth
         (implies (and (stored-list-p shape p x mem) (natp i) (natp p)
                       (equal q (+ p (* i (shape-size shape)))))
                  (stored-p shape q (nth i x) mem))
         :hints (("Goal" :induct (along i p x shape)))))

(local (defthm stored-take
         (implies (stored-list-p shape p x mem)
                  (stored-list-p shape p (take i x) mem))
         :hints (("Goal" :induct (along i p x shape)))))

(local (defun to-the-end (p x shape)
         (if (atom x) p (to-the-end (+ p (shape-size shape)) (cdr x) shape))))

(local (defthm stored-append
         (implies (and (stored-list-p shape p x mem) (natp p)
                       (stored-list-p shape (+ p (* (len x) (shape-size shape)))
                                      y mem))
                  (stored-list-p shape p (append x y) mem))
         :hints (("Goal" :induct (to-the-end p x shape)))))

(local (defthm stored-update-slice
         (let* ((size (shape-size shape))
                (q (+ p (* i size))))
           (implies (and (stored-list-p shape p x old) (stored-list-p shape q y new)
                         (shape-p shape) (natp p) (slice-p i (len y) x)
                         (same-bytes-p p q 0 old new)
                         (same-bytes-p (+ q (* (len y) size)) high 0 old new)
                         (<= (+ p (* (len x) size)) high))
                    (stored-list-p shape p (append (take i x)
                                                   y (nthcdr (+ i (len y)) x))
                                   new)))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :in-theory (disable stored-list-p take nthcdr)
                  :use ((:instance stored-append (p (+ p (* i (shape-size shape))))
                                   (x y) (y (nthcdr (+ i (len y)) x)) (mem new))
                        (:instance stored-list-p-moves (x (take i x)) (q p) (shift 0)
                                   (low p) (high (+ p (* i (shape-size shape)))))
                        (:instance stored-list-p-moves
                                   (x (nthcdr (+ i (len y)) x)) (shift 0)
                                   (p (+ p (* (+ i (len y)) (shape-size shape))))
                                   (q (+ p (* (+ i (len y)) (shape-size shape))))
                                   (low (+ p (* (+ i (len y))
                                                (shape-size shape))))))))))

(local (defthmd update-nth-is-a-slice
         (implies (index-p i x)
                  (equal (update-nth i y x)
                         (append (take i x) (cons y (nthcdr (+ 1 i) x)))))))

;;; Structs

(local (defun across (n fields x from)
         (if (zp n)
             (list fields x from)
           (across (+ -1 n) (cdr fields) (cdr x)
                   (+ (field-offset (car fields))
                      (shape-size (field-shape (car fields))))))))

(local (defthm field-is-within
         (let ((offset (field-offset (nth n fields)))
               (inner (field-shape (nth n fields))))
           (implies (and (shape-fields-p fields from size) (index-p n fields))
                    (and (natp offset) (shape-p inner)
                         (<= from offset) (<= (+ offset (shape-size inner)) size))))
         :rule-classes nil
         :hints (("Goal" :induct (across n fields x from)
                         :expand (shape-fields-p fields from size)))))

(local (defthm stored-field
         (implies (stored-fields-p fields p x mem)
                  (stored-p (field-shape (nth n fields))
                            (+ p (field-offset (nth n fields))) (nth n x) mem))
         :hints (("Goal" :induct (across n fields x from)))))

(local (defthm stored-p-stays
         (implies (and (same-bytes-p low high 0 old new) (stored-p shape p x old)
                       (shape-p shape) (natp p)
                       (<= low p) (<= (+ p (shape-size shape)) high))
                  (stored-p shape p x new))
         :hints (("Goal" :use (:instance stored-p-moves (q p) (shift 0))))))

(local (defthm stored-update-field
         (let ((q (+ p (field-offset (nth n fields))))
               (inner (field-shape (nth n fields))))
           (implies (and (stored-fields-p fields p x old) (stored-p inner q y new)
                         (shape-fields-p fields from size) (index-p n fields)
                         (natp p) (natp from)
                         (same-bytes-p p q 0 old new)
                         (same-bytes-p (+ q (shape-size inner)) (+ p size) 0 old new))
                    (stored-fields-p fields p (update-nth n y x) new)))
         :rule-classes nil
         :hints (("Goal" :induct (across n fields x from) :do-not-induct t
                         :in-theory (enable stored-fields-p-stays)
                         :expand (shape-fields-p fields from size))
                 ("Subgoal *1/2"
                  :use (:instance field-is-within (n (+ -1 n)) (fields (cdr fields))
                                  (from (+ (field-offset (car fields))
                                           (shape-size
                                            (field-shape (car fields))))))))))

;;; Every kind

(local (defthm stored-lists-and-structs
         (and (implies (and (equal (car shape) :array) (shape-p shape))
                       (equal (stored-p shape p x mem)
                              (and (<= (len x) (second shape))
                                   (stored-list-p (third shape) p x mem))))
              (implies (equal (car shape) :struct)
                       (equal (stored-p shape p x mem)
                              (stored-fields-p (cddr shape) p x mem))))
         :hints (("Goal" :expand ((stored-p shape p x mem) (shape-p shape))))))

(local (defthm array-shapes
         (implies (and (shape-p shape) (equal (car shape) :array))
                  (and (posp (second shape)) (shape-p (third shape))))
         :rule-classes :forward-chaining
         :hints (("Goal" :expand (shape-p shape)))))

(local (defthm struct-shapes
         (implies (and (shape-p shape) (equal (car shape) :struct))
                  (and (posp (second shape))
                       (shape-fields-p (cddr shape) 0 (second shape))))
         :rule-classes :forward-chaining
         :hints (("Goal" :expand (shape-p shape)))))

(local (defthm sizes-of-shapes
         (implies (shape-p shape)
                  (and (implies (equal (car shape) :array)
                                (equal (shape-size shape)
                                       (* (second shape) (shape-size (third shape)))))
                       (implies (equal (car shape) :struct)
                                (equal (shape-size shape) (second shape)))))
         :hints (("Goal" :expand ((shape-p shape) (shape-size shape))))))

(defthmd list-is-no-shape
  (implies (shape-p shape) (not (equal (car shape) :list)))
  :rule-classes :forward-chaining
  :hints (("Goal" :expand (shape-p shape))))

(local (defthm elements-are-within
         (let ((count (if (equal (car shape) :list) (len x) (second shape))))
           (implies (and (<= (+ i n) count)
                         (natp i) (natp n) (natp count) (natp stride))
                    (<= (+ (* i stride) (* n stride)) (* count stride))))
         :rule-classes nil
         :hints (("Goal" :nonlinearp t))))

(local (defthm list-of-one
         (implies (equal (len y) 1)
                  (equal (stored-list-p shape p y mem)
                         (and (not (cdr y)) (stored-p shape p (car y) mem))))
         :hints (("Goal" :expand ((len y) (len (cdr y)))))))

(local (defthm stored-singleton
         (equal (stored-list-p shape p (list y) mem) (stored-p shape p y mem))))

(local (defthm same-extent
         (implies (and (equal (tie-extent shape y) (tie-extent shape x))
                       (tie-shape-p shape) (equal (car shape) :list))
                  (equal (len y) (len x)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-extent tie-shape-p)))))

(local (in-theory (disable stored-list-p stored-fields-p take nthcdr update-nth)))

(local (deftheory part-definitions
         '(tie-get tie-put tie-has tie-lens-p tie-part-fits tie-shape-p tie-extent
           tie-stored-p list-is-no-shape)))

(local (defthm part-is-stored
         (let ((offset (* stride i))
               (part (tie-get kind i n x)))
           (implies (and (tie-stored-p shape p x mem) (natp p)
                         (tie-has kind i n x)
                         (tie-lens-p kind stride i n shape inner))
                    (and (tie-shape-p inner)
                         (natp offset)
                         (<= (+ offset (tie-extent inner part)) (tie-extent shape x))
                         (tie-stored-p inner (+ p offset) part mem))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable part-definitions) :do-not-induct t
                         :cases ((equal kind :element) (equal kind :suffix)
                                 (equal kind :slice) (equal kind :field)))
                 ("Subgoal 4" :use (:instance elements-are-within (n 1)))
                 ("Subgoal 3" :use (:instance elements-are-within (n (- (len x) i))))
                 ("Subgoal 2" :use elements-are-within)
                 ("Subgoal 1" :use (:instance field-is-within (fields (cddr shape))
                                              (from 0) (size (second shape)))))))

(local (defthm elements-are-updated
         (let ((q (+ p (* stride i)))
               (element (if (equal (car shape) :list) (second shape) (third shape))))
           (implies (and (tie-stored-p shape p x old) (natp p) (slice-p i (len y) x)
                         (tie-part-fits :element stride nil shape element)
                         (stored-list-p element q y new)
                         (same-bytes-p p q 0 old new)
                         (same-bytes-p (+ q (* (len y) stride))
                                       (+ p (tie-extent shape x)) 0 old new))
                    (tie-stored-p shape p (update-slice i y x) new)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable part-definitions) :do-not-induct t
                  :use ((:instance stored-update-slice
                                   (shape (if (equal (car shape) :list)
                                              (second shape)
                                            (third shape)))
                                   (high (+ p (tie-extent shape x))))
                        (:instance elements-are-within (i 0) (n (len x))))))))

(local (defthm whole-is-stored
         (let* ((q (+ p (* stride i)))
                (size (tie-extent inner (tie-get kind i n x)))
                (whole (tie-put kind i n y x)))
           (implies (and (tie-stored-p shape p x old) (natp p)
                         (tie-has kind i n x)
                         (tie-lens-p kind stride i n shape inner)
                         (tie-stored-p inner q y new)
                         (implies (equal (car inner) :list)
                                  (equal (len y) (len (tie-get kind i n x))))
                         (same-bytes-p p q 0 old new)
                         (same-bytes-p (+ q size) (+ p (tie-extent shape x))
                                       0 old new))
                    (and (equal (tie-extent shape whole) (tie-extent shape x))
                         (tie-stored-p shape p whole new))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable part-definitions) :do-not-induct t
                         :cases ((equal kind :element) (equal kind :suffix)
                                 (equal kind :slice) (equal kind :field)))
                 ("Subgoal 4" :use (:instance elements-are-updated (y (list y)))
                              :in-theory (enable part-definitions
                                                 update-nth-is-a-slice))
                 ("Subgoal 3" :use elements-are-updated)
                 ("Subgoal 2" :use elements-are-updated)
                 ("Subgoal 1"
                  :use ((:instance stored-update-field (fields (cddr shape))
                                   (from 0) (size (second shape)))
                        (:instance field-is-within (fields (cddr shape))
                                   (from 0) (size (second shape))))))))

;;; Steps

(local (defthm equal-regions
         (equal (equal (make-region p size) (make-region q less))
                (and (equal p q) (equal size less)))
         :hints (("Goal" :in-theory (enable make-region)))))

(local (defthm part-within-region
         (implies (and (natp p) (natp size) (natp q) (natp less)
                       (<= p q) (<= (+ q less) (+ p size)))
                  (equal (tie-part (make-region p size) q less) (make-region q less)))
         :hints (("Goal" :in-theory (enable tie-part)))))

(def-tie-step tie-down (kind stride i n inner r p shape x st)
  ((tie-at r p shape x st) (tie-has kind i n x)
   (tie-lens-p kind stride i n shape inner))
  (tie-at (tie-part-of r p kind stride i n inner x) (tie-item p stride i) inner
          (tie-get kind i n x) st)
  :hints (("Goal" :in-theory (enable tie-down tie-at-by-extent tie-item)
                  :use (:instance part-is-stored (mem (mem st))))))

(local (defthm same-bytes-around-part
         (implies (and (same-outside-p regions old new)
                       (tie-only-in regions (make-region q less) (make-region p size))
                       (natp p) (natp size) (natp q) (natp less)
                       (<= p q) (<= (+ q less) (+ p size)))
                  (and (same-bytes-p p q 0 old new)
                       (same-bytes-p (+ q less) (+ p size) 0 old new)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-only-in-spares-the-rest tie-inside
                                            regions-apart-p)
                  :use ((:instance same-bytes-when-apart (size (- q p)))
                        (:instance same-bytes-when-apart (p (+ q less))
                                   (size (- (+ p size) (+ q less)))))))))

; The part has become Y, and the rest is as it was.
(def-tie-step tie-up (kind stride i n inner r p shape x st y regions new)
  ((tie-at r p shape x st) (tie-has kind i n x)
   (tie-lens-p kind stride i n shape inner)
   (tie-at (tie-part-of r p kind stride i n inner x) (tie-item p stride i)
           inner y new)
   (tie-wrote regions st new)
   (tie-only-in regions (tie-part-of r p kind stride i n inner x) r))
  (tie-at r p shape (tie-put kind i n y x) new)
  :hints (("Goal" :in-theory (enable tie-up tie-at-by-extent tie-item tie-wrote)
           :do-not-induct t
           :use ((:instance part-is-stored (mem (mem st)))
                 (:instance same-extent (shape inner) (x (tie-get kind i n x)))
                 (:instance whole-is-stored (old (mem st)) (new (mem new)))
                 (:instance same-bytes-around-part (old (mem st)) (new (mem new))
                            (size (tie-extent shape x)) (q (+ p (* stride i)))
                            (less (tie-extent inner (tie-get kind i n x))))))))
