; A value depends only on the bytes of its shape, and what is read is stored.  The
; rules are for the books on views and ties, and most are disabled.

(in-package "ACL2")

(include-book "view-shapes")
(include-book "view-bytes")
(local (include-book "memory-rules"))
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

(defthm shape-size-is-positive
  (implies (shape-p shape) (posp (shape-size shape)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable shape-size) :induct (shape-size shape)
                  :expand (shape-p shape))))

(local (defun field-induction (fields from)
         (if (atom fields)
             from
           (field-induction (cdr fields)
                            (+ (field-offset (car fields))
                               (shape-size (field-shape (car fields))))))))

(defthmd fields-start-within-size
  (implies (shape-fields-p fields from size) (<= from size))
  :rule-classes :forward-chaining
  :hints (("Goal" :induct (field-induction fields from)
                  :expand (shape-fields-p fields from size))))

(defthmd product-is-monotonic
  (implies (and (<= i n) (natp i) (natp n) (natp size))
           (<= (* i size) (* n size)))
  :rule-classes :linear)

(local (in-theory (enable fields-start-within-size rd.n-when-same-bytes
                          bits-of-stored-integers)))

; Each law is proved for a value, a list and fields at once, as PART says.  SHAPE
; is then the value's shape, an element's shape, or the fields.
(local (defmacro def-by-parts (name induction claims &key value list fields)
         `(defthm ,name
            (case part (:value ,(first claims)) (:list ,(second claims))
              (otherwise ,(third claims)))
            :rule-classes nil
            :hints (("Goal" :induct ,induction :do-not-induct t)
                    (cond ((member-equal '(not (equal part ':value)) clause)
                           '(:expand ((shape-p shape) (shape-size shape) ,@value)))
                          ((member-equal '(not (equal part ':list)) clause)
                           '(:expand ,list))
                          ((member-equal '(equal part ':list) clause)
                           '(:expand ((shape-fields-p shape from size)
                                      ,@fields))))))))

;;; Stored values

(defthm nil-is-stored
  (and (stored-p shape p nil mem)
       (stored-list-p shape p nil mem)
       (stored-fields-p fields p nil mem))
  :hints (("Goal" :in-theory (enable stored-p stored-list-p stored-fields-p))))

(local (defun stored-induction (part shape p q x from size)
         (declare (xargs :measure (+ (if (equal part :value) 1 0)
                                     (* 2 (acl2-count x)))))
         (cond ((equal part :value)
                (case (car shape)
                  (:array (stored-induction :list (third shape) p q x 0 0))
                  (:struct (stored-induction :fields (cddr shape) p q x 0
                                             (second shape)))))
               ((equal part :list)
                (and (consp x)
                     (list (stored-induction :value shape p q (car x) 0 0)
                           (stored-induction :list shape (+ p (shape-size shape))
                                             (+ q (shape-size shape)) (cdr x) 0 0))))
               ((atom x) (list p q from size))
               (t (let ((offset (field-offset (car shape)))
                        (inner (field-shape (car shape))))
                    (list (stored-induction :value inner (+ p offset) (+ q offset)
                                            (car x) 0 0)
                          (stored-induction :fields (cdr shape) p q (cdr x)
                                            (+ offset (shape-size inner)) size)))))))

(local (defmacro moved (&rest hyps)
         `(and (same-bytes-p low high shift old new)
               (natp p) (natp q) (equal q (+ p shift)) ,@hyps)))

(local (defthm fewer-elements
         (implies (and (<= (+ p (* n size)) high) (<= (len x) n) (natp n) (natp size))
                  (<= (+ p (* (len x) size)) high))
         :hints (("Goal" :use (:instance product-is-monotonic (i (len x)))))))

(local (def-by-parts stored-parts-move (stored-induction part shape p q x from size)
         ((implies (moved (stored-p shape p x old) (shape-p shape)
                          (<= low p) (<= (+ p (shape-size shape)) high))
                   (stored-p shape q x new))
          (implies (moved (stored-list-p shape p x old) (shape-p shape)
                          (<= low p) (<= (+ p (* (len x) (shape-size shape))) high))
                   (stored-list-p shape q x new))
          (implies (moved (stored-fields-p shape p x old)
                          (shape-fields-p shape from size)
                          (<= low (+ p from)) (<= (+ p size) high))
                   (stored-fields-p shape q x new)))
         :value ((:free (p mem) (stored-p shape p x mem)))
         :list ((:free (p mem) (stored-list-p shape p x mem)))
         :fields ((:free (p mem) (stored-fields-p shape p x mem)))))

(defthmd stored-p-moves
  (implies (and (same-bytes-p low high shift old new)
                (natp p) (natp q) (equal q (+ p shift)) (<= low p)
                (stored-p shape p x old) (shape-p shape)
                (<= (+ p (shape-size shape)) high))
           (stored-p shape q x new))
  :hints (("Goal" :use (:instance stored-parts-move (part :value)))))

(defthmd stored-list-p-moves
  (implies (and (same-bytes-p low high shift old new)
                (natp p) (natp q) (equal q (+ p shift)) (<= low p)
                (stored-list-p shape p x old) (shape-p shape)
                (<= (+ p (* (len x) (shape-size shape))) high))
           (stored-list-p shape q x new))
  :hints (("Goal" :use (:instance stored-parts-move (part :list)))))

(defthmd stored-fields-p-stays
  (implies (and (same-bytes-p low high 0 old new)
                (stored-fields-p fields p x old) (shape-fields-p fields from size)
                (natp p) (<= low (+ p from)) (<= (+ p size) high))
           (stored-fields-p fields p x new))
  :hints (("Goal" :use (:instance stored-parts-move (part :fields) (shape fields)
                                  (shift 0) (q p)))))

(defund only-nils-p (x)
  (declare (xargs :guard t))
  (if (atom x) (not x) (and (only-nils-p (car x)) (only-nils-p (cdr x)))))

(local (defthm integers-are-not-nils
         (implies (and (only-nils-p x) x)
                  (and (not (signed-byte-p w x)) (not (unsigned-byte-p w x))))
         :hints (("Goal" :in-theory (enable only-nils-p)))))

(local (def-by-parts nil-parts-move (stored-induction part shape p q x from size)
         ((implies (and (only-nils-p x) (stored-p shape p x old))
                   (stored-p shape q x new))
          (implies (and (only-nils-p x) (stored-list-p shape p x old))
                   (stored-list-p shape q x new))
          (implies (and (only-nils-p x) (stored-fields-p shape p x old))
                   (stored-fields-p shape q x new)))
         :value ((:free (p mem) (stored-p shape p x mem)))
         :list ((only-nils-p x) (:free (p mem) (stored-list-p shape p x mem)))
         :fields ((only-nils-p x) (:free (p mem) (stored-fields-p shape p x mem)))))

(defthmd nils-are-stored-anywhere
  (implies (only-nils-p x)
           (and (implies (stored-p shape p x old) (stored-p shape q x new))
                (implies (stored-list-p shape p x old)
                         (stored-list-p shape q x new))))
  :hints (("Goal" :use ((:instance nil-parts-move (part :value))
                        (:instance nil-parts-move (part :list))))))

;;; Values that are read

(local (defun read-induction (part shape p n from size)
         (declare (xargs :measure (make-ord 1 (+ 1 (acl2-count shape))
                                            (if (equal part :list)
                                                (+ 1 (nfix n))
                                              0))))
         (cond ((equal part :value)
                (case (and (consp shape) (car shape))
                  (:array (read-induction :list (third shape) p (second shape) 0 0))
                  (:struct (read-induction :fields (cddr shape) p 0 0
                                           (second shape)))))
               ((equal part :list)
                (and (not (zp n))
                     (list (read-induction :value shape p 0 0 0)
                           (read-induction :list shape (+ p (shape-size shape))
                                           (+ -1 n) 0 0))))
               ((atom shape) (list p from size))
               (t (let ((offset (field-offset (car shape)))
                        (inner (field-shape (car shape))))
                    (list (read-induction :value inner (+ p offset) 0 0 0)
                          (read-induction :fields (cdr shape) p 0
                                          (+ offset (shape-size inner)) size)))))))

(local (defun list-induction (shape p n)
         (if (zp n) p (list-induction shape (+ p (shape-size shape)) (+ -1 n)))))

(defthm len-of-rd-list
  (equal (len (rd-list shape p n mem)) (nfix n))
  :hints (("Goal" :induct (list-induction shape p n)
                  :expand (rd-list shape p n mem))))

(local (defthm rd.n-fits-its-width
         (implies (and (equal w (* 8 n)) (natp n))
                  (unsigned-byte-p w (rd.n n p mem)))))

(local (def-by-parts read-parts-are-stored (read-induction part shape p n from size)
         ((implies (shape-p shape) (stored-p shape p (rd-value shape p mem) mem))
          (implies (shape-p shape)
                   (stored-list-p shape p (rd-list shape p n mem) mem))
          (implies (shape-fields-p shape from size)
                   (stored-fields-p shape p (rd-fields shape p mem) mem)))
         :value ((rd-value shape p mem) (:free (x) (stored-p shape p x mem)))
         :list ((rd-list shape p n mem) (:free (x) (stored-list-p shape p x mem)))
         :fields ((rd-fields shape p mem)
                  (:free (x) (stored-fields-p shape p x mem)))))

(defthmd what-is-read-is-stored
  (implies (shape-p shape)
           (and (stored-p shape p (rd-value shape p mem) mem)
                (stored-list-p shape p (rd-list shape p n mem) mem)))
  :hints (("Goal" :use ((:instance read-parts-are-stored (part :value))
                        (:instance read-parts-are-stored (part :list))))))

(local (defthm rd.n-stays
         (implies (and (same-bytes-p low high 0 old new)
                       (natp p) (<= low p) (<= (+ p n) high))
                  (equal (rd.n n p new) (rd.n n p old)))
         :hints (("Goal" :use (:instance rd.n-when-same-bytes (q p) (shift 0))))))

(local (defthm first-element-is-within
         (implies (and (posp n) (natp size)) (<= size (* n size)))
         :rule-classes :linear))

(local (defmacro stayed (&rest hyps)
         `(and (same-bytes-p low high 0 old new) (natp p) ,@hyps)))

(local (def-by-parts read-parts-stay (read-induction part shape p n from size)
         ((implies (stayed (shape-p shape)
                           (<= low p) (<= (+ p (shape-size shape)) high))
                   (equal (rd-value shape p new) (rd-value shape p old)))
          (implies (stayed (shape-p shape)
                           (<= low p) (<= (+ p (* n (shape-size shape))) high))
                   (equal (rd-list shape p n new) (rd-list shape p n old)))
          (implies (stayed (shape-fields-p shape from size)
                           (<= low (+ p from)) (<= (+ p size) high))
                   (equal (rd-fields shape p new) (rd-fields shape p old))))
         :value ((:free (mem) (rd-value shape p mem)))
         :list ((:free (mem) (rd-list shape p n mem)))
         :fields ((:free (mem) (rd-fields shape p mem)))))

(defthmd what-is-read-stays
  (implies (and (same-bytes-p low high 0 old new) (shape-p shape) (natp p) (<= low p))
           (and (implies (<= (+ p (shape-size shape)) high)
                         (equal (rd-value shape p new) (rd-value shape p old)))
                (implies (<= (+ p (* n (shape-size shape))) high)
                         (equal (rd-list shape p n new) (rd-list shape p n old)))))
  :hints (("Goal" :use ((:instance read-parts-stay (part :value))
                        (:instance read-parts-stay (part :list))))))

;;; Integers

(defthmd rd-value-of-stored-integer
  (implies (and (stored-p shape p x mem) x (integer-shape-p shape))
           (equal (rd-value shape p mem) x))
  :hints (("Goal" :in-theory (enable integer-shape-p)
                  :expand ((shape-p shape) (stored-p shape p x mem)
                           (rd-value shape p mem)))))

(local (defun element-induction (shape p x)
         (if (atom x) p (element-induction shape (+ p (shape-size shape)) (cdr x)))))

(defthmd rd-list-of-stored-integers
  (implies (and (stored-list-p shape p x mem) (integer-listp x)
                (integer-shape-p shape))
           (equal (rd-list shape p (len x) mem) x))
  :hints (("Goal" :induct (element-induction shape p x)
                  :in-theory (enable rd-value-of-stored-integer)
                  :expand ((stored-list-p shape p x mem)
                           (:free (n) (rd-list shape p n mem))))))

(defthmd range-of-rd-value
  (implies (shape-p shape)
           (and (implies (equal (car shape) :signed)
                         (signed-byte-p (second shape) (rd-value shape p mem)))
                (implies (equal (car shape) :unsigned)
                         (unsigned-byte-p (second shape) (rd-value shape p mem)))))
  :hints (("Goal" :expand ((shape-p shape) (shape-size shape)
                           (rd-value shape p mem)))))

(defthmd integerp-of-rd-value
  (implies (integer-shape-p shape) (integerp (rd-value shape p mem)))
  :hints (("Goal" :in-theory (enable integer-shape-p)
                  :expand (rd-value shape p mem))))

(defthmd integer-listp-of-rd-list
  (implies (integer-shape-p shape) (integer-listp (rd-list shape p n mem)))
  :hints (("Goal" :in-theory (enable integerp-of-rd-value)
                  :induct (list-induction shape p n)
                  :expand (rd-list shape p n mem))))

(local (defun index-induction (shape p n i)
         (if (zp i)
             (list p n)
           (index-induction shape (+ p (shape-size shape)) (+ -1 n) (+ -1 i)))))

(defthmd nth-of-rd-list
  (implies (and (natp i) (integerp n) (< i n) (acl2-numberp p))
           (equal (nth i (rd-list shape p n mem))
                  (rd-value shape (+ p (* i (shape-size shape))) mem)))
  :hints (("Goal" :induct (index-induction shape p n i)
                  :expand (rd-list shape p n mem))))
