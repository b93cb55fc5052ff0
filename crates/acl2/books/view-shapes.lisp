; How the values of a view lie in the memory of a model.
;
; A shape is (:signed w) or (:unsigned w), for an integer of w bits that fills
; its bytes; (:array n shape); or (:struct size (offset shape) ...), whose fields
; are in order and do not overlap.  The value of an array or a struct is a list.

(in-package "ACL2")

(include-book "memory")

(defmacro field-offset (field) `(first ,field))
(defmacro field-shape (field) `(second ,field))

; In bytes.
(defund shape-size (shape)
  (case (and (consp shape) (car shape))
    ((:signed :unsigned) (nfix (/ (second shape) 8)))
    (:array (* (nfix (second shape)) (shape-size (third shape))))
    (otherwise (nfix (second shape)))))

(mutual-recursion
 (defund shape-p (shape)
   (declare (xargs :measure (acl2-count shape)))
   (and (consp shape)
        (true-listp shape)
        (posp (second shape))
        (case (car shape)
          ((:signed :unsigned) (integerp (/ (second shape) 8)))
          (:array (shape-p (third shape)))
          (:struct (shape-fields-p (cddr shape) 0 (second shape))))))

 ; The FIELDS lie in order between the offsets FROM and SIZE.
 (defund shape-fields-p (fields from size)
   (declare (xargs :measure (acl2-count fields)))
   (if (atom fields)
       (<= from size)
     (let ((field (car fields)))
       (and (true-listp field)
            (natp (field-offset field))
            (<= from (field-offset field))
            (shape-p (field-shape field))
            (shape-fields-p (cdr fields)
                            (+ (field-offset field) (shape-size (field-shape field)))
                            size))))))

(mutual-recursion
 ; X is at address P.  Where X or a part of it is nil, or past the end of a list
 ; that is shorter than its shape, memory may hold anything.
 (defund stored-p (shape p x mem)
   (declare (xargs :measure (+ 1 (* 2 (acl2-count x)))))
   (or (not x)
       (case (car shape)
         (:array (and (<= (len x) (second shape))
                      (stored-list-p (third shape) p x mem)))
         (:struct (stored-fields-p (cddr shape) p x mem))
         (otherwise (and (if (equal (car shape) :signed)
                             (signed-byte-p (second shape) x)
                           (unsigned-byte-p (second shape) x))
                         (equal (rd.n (shape-size shape) p mem)
                                (bits x (+ -1 (second shape)) 0)))))))

 (defund stored-list-p (shape p x mem)
   (declare (xargs :measure (* 2 (acl2-count x))))
   (if (atom x)
       (not x)
     (and (stored-p shape p (car x) mem)
          (stored-list-p shape (+ p (shape-size shape)) (cdr x) mem))))

 (defund stored-fields-p (fields p x mem)
   (declare (xargs :measure (* 2 (acl2-count x))))
   (if (atom x)
       (not x)
     (and (consp fields)
          (stored-p (field-shape (car fields)) (+ p (field-offset (car fields)))
                    (car x) mem)
          (stored-fields-p (cdr fields) p (cdr x) mem)))))

(mutual-recursion
 ; The whole value at P.  Only a struct with no fields reads as nil.
 (defund rd-value (shape p mem)
   (declare (xargs :measure (make-ord 1 (+ 1 (acl2-count shape)) 0)))
   (case (and (consp shape) (car shape))
     (:array (rd-list (third shape) p (second shape) mem))
     (:struct (rd-fields (cddr shape) p mem))
     (:signed (to-signed (rd.n (shape-size shape) p mem) (second shape)))
     (otherwise (rd.n (shape-size shape) p mem))))

 (defund rd-list (shape p n mem)
   (declare (xargs :measure (make-ord 1 (+ 1 (acl2-count shape)) (+ 1 (nfix n)))))
   (if (zp n)
       nil
     (cons (rd-value shape p mem)
           (rd-list shape (+ p (shape-size shape)) (+ -1 n) mem))))

 (defund rd-fields (fields p mem)
   (declare (xargs :measure (make-ord 1 (+ 1 (acl2-count fields)) 0)))
   (if (atom fields)
       nil
     (cons (rd-value (field-shape (car fields)) (+ p (field-offset (car fields))) mem)
           (rd-fields (cdr fields) p mem)))))

(mutual-recursion
 ; Writes the integers of X, and leaves the bytes of its nils as they were.
 (defund wr-value (shape p x mem)
   (declare (xargs :measure (+ 1 (* 2 (acl2-count x)))))
   (case (car shape)
     (:array (wr-list (third shape) p x mem))
     (:struct (wr-fields (cddr shape) p x mem))
     (otherwise (if x (wr.n (shape-size shape) p x mem) mem))))

 (defund wr-list (shape p x mem)
   (declare (xargs :measure (* 2 (acl2-count x))))
   (if (atom x)
       mem
     (wr-list shape (+ p (shape-size shape)) (cdr x) (wr-value shape p (car x) mem))))

 (defund wr-fields (fields p x mem)
   (declare (xargs :measure (* 2 (acl2-count x))))
   (if (or (atom x) (atom fields))
       mem
     (wr-fields (cdr fields) p (cdr x)
                (wr-value (field-shape (car fields)) (+ p (field-offset (car fields)))
                          (car x) mem)))))

(defund integer-shape-p (shape)
  (and (shape-p shape)
       (or (equal (car shape) :signed) (equal (car shape) :unsigned))))
