; The steps of ties that load, store, copy and fill.  A script includes this book
; for all the steps on objects in memory.

(in-package "ACL2")

(include-book "tie-addresses")
(include-book "tie-parts")
(include-book "tie-frames")
(local (include-book "memory-rules"))
(local (include-book "arithmetic/top-with-meta" :dir :system))

(local (in-theory (enable tie-at-by-extent tie-aims tie-item bits-of-address
                          list-is-no-shape)))

(local (defthm list-shapes
         (equal (tie-part-fits :element stride nil shape (cadr shape))
                (and (equal (car shape) :list) (shape-p (cadr shape))
                     (equal stride (shape-size (cadr shape)))))
         :hints (("Goal" :in-theory (enable tie-part-fits tie-shape-p)
                         :expand ((shape-p shape) (shape-p (cadr shape))
                                  (shape-p (caddr shape)))))))

(def-tie-step tie-place (m stride i r p shape x st)
  ((tie-at r p shape x st) (position-p i x) (tie-aims m (tie-item p stride i))
   (tie-part-fits :element stride nil shape (cadr shape)))
  (tie-placed m p stride i)
  :hints (("Goal" :in-theory (enable tie-place tie-placed tie-extent
                                     product-is-monotonic))))

; An index is less than a list's size, which is less than 2^63.
(local (defthm list-is-short
         (implies (and (tie-at r p shape x st) (equal (car shape) :list))
                  (< (len x) (+ -1 (expt 2 63))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-extent tie-shape-p) :nonlinearp t))))

(def-tie-operation tie-indexing (a)
  :others (r p shape x st)
  :given ((tie-at r p shape x st) (equal (car shape) :list)
          (tie-has :element a-x nil x))
  :fits (and (tie-same-width a-type)
             (tie-spans type w (max (tie-low a-type) 0)
                        (min (tie-high a-type) (+ -3 (expt 2 63)))))
  :model a-m :view a-x
  :hints (("Goal" :use list-is-short
                  :in-theory (e/d (tie-has tie-rep tie-spans tie-type-p)
                                  (tie-at-by-extent)))))

;;; Loads and stores

; SHAPE is an integer of that many BYTES, and TYPE has just its values.
(defund tie-scalar-p (bytes shape type)
  (and (integer-shape-p shape)
       (equal bytes (shape-size shape))
       (equal type (if (equal (car shape) :signed)
                       (tie-signed (second shape))
                     (tie-unsigned (second shape))))))

(local (defthm scalar-facts
         (implies (tie-scalar-p bytes shape type)
                  (and (shape-p shape) (tie-shape-p shape) (posp bytes)
                       (equal (tie-extent shape x) bytes)
                       (equal (tie-width type) (* 8 bytes))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-scalar-p integer-shape-p tie-shape-p
                                            tie-extent tie-signed tie-unsigned)
                         :expand ((shape-p shape) (shape-size shape))))))

(local (defthm stored-scalar
         (implies (and (tie-scalar-p bytes shape type) (integerp x))
                  (equal (tie-stored-p shape p x mem)
                         (tie-rep type (rd.n bytes p mem) x)))
         :hints (("Goal" :in-theory (enable tie-scalar-p integer-shape-p tie-stored-p
                                            tie-rep tie-type-p tie-signed
                                            tie-unsigned)
                         :expand ((shape-p shape) (stored-p shape p x mem))))))

(local (defthm sound-in-wider-type
         (implies (and (tie-sound value) (tie-subtype (tie-type value) type))
                  (and (integerp (tie-view value))
                       (tie-rep type
                                (bits (tie-model value) (+ -1 (tie-width type)) 0)
                                (tie-view value))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-sound tie-subtype tie-spans tie-rep
                                            tie-type-p bits-of-stored-integers)))))

(def-tie-operation tie-load ()
  :constants (bytes shape) :others (m r p x st)
  :given ((tie-at r p shape x st) (tie-aims m p) (tie-integer x))
  :fits (tie-scalar-p bytes shape type)
  :model (load-word bytes m st) :view x
  :hints (("Goal" :in-theory (enable tie-load tie-integer))))

(local (defthm writes-stay-in-their-region
         (implies (and (natp p) (natp n))
                  (let ((regions (list (make-region p n))))
                    (and (same-outside-p regions mem (wr.n n p value mem))
                         (same-outside-p regions mem (fill-range n p word mem)))))
         :hints (("Goal" :in-theory (enable same-outside-p regions-apart-p)
                  :use ((:instance rd-byte-outside-writes
                                   (a (same-outside-p-witness
                                       (list (make-region p n))
                                       mem (wr.n n p value mem))))
                        (:instance rd-byte-outside-writes
                                   (a (same-outside-p-witness
                                       (list (make-region p n))
                                       mem (fill-range n p word mem)))))))))

(local (in-theory (enable tie-since changes-only-p running-p)))

(def-tie-step tie-store (type bytes shape m r p x st value)
  ((tie-at r p shape x st) (tie-aims m p) (running-p st) (tie-sound value)
   (tie-scalar-p bytes shape type) (tie-subtype (tie-type value) type))
  (let ((new (store-word bytes m (tie-model value) st)))
    (and (tie-at r p shape (tie-view value) new) (tie-since (list r) st new)))
  :hints (("Goal" :in-theory (enable tie-store)
                  :use (sound-in-wider-type scalar-facts
                        (:instance scalar-facts (x (tie-view value)))))))

;;; Copies

; The model's COUNT is the size of the region.
(defund tie-sized (count r) (equal count (region-size r)))

(local (in-theory (enable tie-sized)))

(def-tie-step tie-size-of-value (count r p shape x st)
  ((tie-at r p shape x st) (not (equal (car shape) :list))
   (equal count (shape-size shape)))
  (tie-sized count r)
  :hints (("Goal" :in-theory (enable tie-size-of-value tie-extent))))

(local (defthm length-of-slice
         (implies (tie-has :slice i n whole)
                  (equal (len (tie-get :slice i n whole)) n))
         :hints (("Goal" :in-theory (e/d (tie-has tie-get len-of-slice-of)
                                         (slice-of))))))

(local (defthm count-of-slice
         (implies (tie-has :slice i n whole) (natp n))
         :rule-classes :forward-chaining
         :hints (("Goal" :in-theory (enable tie-has)))))

(def-tie-step tie-size-of-slice (count stride i n whole r p shape st)
  ((tie-at r p shape (tie-get :slice i n whole) st) (tie-has :slice i n whole)
   (tie-aims count (tie-item 0 stride n))
   (tie-part-fits :element stride nil shape (cadr shape)))
  (tie-sized count r)
  :hints (("Goal" :in-theory (enable tie-size-of-slice tie-extent))))

(def-tie-step tie-copy (count shape to r p x from source-r source-p y st)
  ((tie-at r p shape x st) (tie-aims to p) (tie-sized count r)
   (tie-at source-r source-p shape y st) (tie-aims from source-p)
   (tie-sized count source-r) (running-p st))
  (let ((new (copybytes count to from st)))
    (and (tie-at r p shape y new) (tie-since (list r) st new)))
  :hints (("Goal" :in-theory (enable tie-copy)
           :use ((:instance same-bytes-after-copy (n count) (to p) (from source-p)
                            (source (mem st)) (mem (mem st)))
                 (:instance tie-stored-p-moves (x y) (p source-p) (q p) (old (mem st))
                            (new (mem (copybytes count to from st))))))))

;;; Fills

; The value of a SHAPE whose bytes are all BYTE, with every list at full length.
(defund tie-filled (shape byte)
  (rd-value shape 0 (filled-memory (shape-size shape) byte)))

; Memory that is all the model's BYTE holds X.
(defund tie-fills (byte shape x)
  (and (shape-p shape)
       (stored-p shape 0 x (filled-memory (shape-size shape) byte))))

(def-tie-step tie-fill-constant (byte shape x)
  ((unsigned-byte-p 8 byte) (shape-p shape) (equal x (tie-filled shape byte)))
  (tie-fills byte shape x)
  :hints (("Goal" :in-theory (enable tie-fill-constant tie-fills tie-filled
                                     what-is-read-is-stored))))

(def-tie-step tie-fill-byte (type shape value)
  ((tie-sound value) (tie-scalar-p 1 shape type) (tie-subtype (tie-type value) type))
  (tie-fills (tie-model value) shape (tie-view value))
  :hints (("Goal" :in-theory (e/d (tie-fill-byte tie-fills tie-stored-p tie-extent
                                   rd.n-of-filled-memory)
                                  (stored-scalar))
           :use (sound-in-wider-type (:instance scalar-facts (bytes 1))
                 (:instance stored-scalar (bytes 1) (p 0) (x (tie-view value))
                            (mem (filled-memory 1 (tie-model value))))))))

(local (defthm stored-within-fill
         (implies (and (tie-fills byte shape x) (natp p) (natp count) (natp to)
                       (<= to p) (<= (+ p (shape-size shape)) (+ to count)))
                  (stored-p shape p x (fill-range count to (repeat-byte byte) mem)))
         :hints (("Goal" :in-theory (enable tie-fills)
                  :use ((:instance same-bytes-after-fill (n count)
                                   (size (shape-size shape)))
                        (:instance stored-p-moves (p 0) (q p) (shift p)
                                   (low 0) (high (shape-size shape))
                                   (old (filled-memory (shape-size shape) byte))
                                   (new (fill-range count to (repeat-byte byte)
                                                    mem))))))))

(def-tie-step tie-fill-value (count byte shape to r p x y st)
  ((tie-at r p shape x st) (tie-aims to p) (tie-sized count r) (running-p st)
   (not (equal (car shape) :list)) (tie-fills byte shape y))
  (let ((new (fillbytes count to byte st)))
    (and (tie-at r p shape y new) (tie-since (list r) st new)))
  :hints (("Goal" :in-theory (enable tie-fill-value tie-extent tie-stored-p))))

(local (defthm length-of-copies
         (equal (len (make-list-ac n y more)) (+ (nfix n) (len more)))))

(local (defthm last-copy-is-within
         (implies (and (posp n) (natp size)) (<= size (* n size)))
         :rule-classes :linear))

(local (defthm copies-within-fill
         (let ((mem (fill-range count to (repeat-byte byte) mem))
               (end (+ p (* n (shape-size shape)))))
           (implies (and (tie-fills byte shape y) (natp n) (natp p) (natp count)
                         (natp to) (<= to p) (<= end (+ to count))
                         (stored-list-p shape end more mem))
                    (stored-list-p shape p (make-list-ac n y more) mem)))
         :hints (("Goal" :induct (make-list-ac n y more)
                         :in-theory (enable stored-list-p)))))

(def-tie-step tie-fill-slice (count byte shape to r p i n whole y st)
  ((tie-at r p shape (tie-get :slice i n whole) st) (tie-has :slice i n whole)
   (tie-aims to p) (tie-sized count r) (running-p st)
   (equal (car shape) :list) (tie-fills byte (cadr shape) y))
  (let ((new (fillbytes count to byte st)))
    (and (tie-at r p shape (make-list-ac n y nil) new) (tie-since (list r) st new)))
  :hints (("Goal" :in-theory (enable tie-fill-slice tie-extent tie-stored-p))))

(tie-with (:e tie-scalar-p) (:e tie-filled) (:e shape-p) (:e shape-size)
          (:e unsigned-byte-p))
