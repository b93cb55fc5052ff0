; The steps of ties for LLVM's integer operations.

(in-package "ACL2")

(include-book "tie-steps")
(local (include-book "tie-lemmas"))

; An operand's model is rewritten to the bits of its view.  As an equality among
; the hypotheses, that would be used the other way.
(local (defund tie-modelled (a)
         (equal (tie-model a) (bits (tie-view a) (+ -1 (car (tie-type a))) 0))))

(local (defthm tie-operand-rules
         (let ((type (tie-type a)) (m (tie-model a)) (x (tie-view a)))
           (and (implies (syntaxp (symbolp a))
                         (equal (tie-rep type m x)
                                (and (tie-type-p type) (integerp x) (tie-modelled a)
                                     (<= (tie-low type) x) (<= x (tie-high type)))))
                (implies (tie-modelled a)
                         (equal m (bits x (+ -1 (tie-width type)) 0)))))
         :hints (("Goal" :in-theory '(tie-rep tie-modelled)))))

(local (in-theory (union-theories
                   '(tie-operand-rules parts-of-tie-value tie-sound tie-rep
                     tie-type-p tie-spans tie-subtype tie-signed tie-unsigned
                     tie-maybe tie-integer tie-differ tie-aims
                     zext sext udiv urem sdiv srem shl lshr ashr select
                     umin umax smin smax)
                   (theory 'tie-wrap-theory))))

(defmacro tie-is-signed (type) `(tie-subtype ,type (tie-signed (tie-width ,type))))
(defmacro tie-is-unsigned (type)
  `(tie-subtype ,type (tie-unsigned (tie-width ,type))))
(defmacro tie-same-width (type &rest types)
  `(and (equal w (tie-width ,type)) ,@(and types `((tie-same-width ,@types)))))

;;; Where values come from and go

(def-tie-operation tie-constant ()
  :constants (x) :fits (and (integerp x) (tie-spans type w x x))
  :model (bits x (+ -1 w) 0) :view x)

(tie-opens (:e bits) (:e expt))

(def-tie-operation tie-given ()
  :others (m x) :given ((tie-rep type m x)) :model m :view x
  :hints (("Goal" :in-theory (enable tie-given))))

(def-tie-operation tie-set ()
  :others (m x) :given ((tie-maybe type m x) (tie-integer x)) :model m :view x)

(def-tie-operation tie-widen (a)
  :fits (tie-subtype a-type type) :model a-m :view a-x)

(defthmd tie-rep-of-value
  (implies (and (tie-sound a) (tie-subtype (tie-type a) type))
           (tie-rep type (tie-model a) (tie-view a))))

(defthmd tie-maybe-rules
  (and (tie-maybe type m nil)
       (implies (tie-rep type m x) (tie-maybe type m x))))

(defthmd tie-integer-rules
  (and (implies (tie-sound a) (tie-integer (tie-view a)))
       (implies (and (syntaxp (quotep x)) (integerp x)) (tie-integer x))
       (tie-integer (len a))
       (implies (tie-integer x) (tie-integer (- x)))
       (implies (and (tie-integer x) (tie-integer y))
                (and (tie-integer (+ x y)) (tie-integer (* x y))))))

(defthmd tie-aims-of-value
  (implies (and (tie-sound a) (equal (first (tie-type a)) 64))
           (tie-aims (tie-model a) (tie-view a))))

(tie-with tie-rep-of-value tie-maybe-rules tie-integer-rules tie-aims-of-value
          (:e integerp) (:e car) (:e equal))

; As a function's result is set, and as a recursive function saves a value.
(def-tie-operation tie-returned (a)
  :fits (tie-subtype a-type type) :model (nfix a-m) :view a-x)

(def-tie-operation tie-saved (a)
  :fits (tie-subtype a-type type) :model (bits (ifix a-m) (+ -1 w) 0) :view a-x)

;;; Branches

(defund tie-is (value k) (equal (tie-view value) k))
(defund tie-agrees (value k) (equal (tie-model value) k))

(local (in-theory (enable tie-is tie-agrees)))

(defthmd tie-agrees-rules
  (implies (tie-sound c)
           (and (implies (and (tie-is c 1) (tie-subtype (tie-type c) '(1 0 1)))
                         (tie-agrees c 1))
                (implies (and (not (tie-is c 1))
                              (tie-subtype (tie-type c) '(1 0 1)))
                         (tie-agrees c 0))
                (implies (tie-subtype (tie-type c) '(1 1 1)) (tie-agrees c 1))
                (implies (tie-subtype (tie-type c) '(1 0 0)) (tie-agrees c 0)))))

(tie-with tie-agrees-rules)
(tie-opens tie-is tie-agrees)

;;; Narrower types, from what a branch or a check has shown

(def-tie-operation tie-fits-signed (a)
  :given ((signed-byte-p (first type) a-x))
  :fits (and (tie-same-width a-type)
             (tie-spans type w (max (tie-low a-type) (tie-low (tie-signed w)))
                        (min (tie-high a-type) (tie-high (tie-signed w)))))
  :model a-m :view a-x)

(def-tie-operation tie-fits-unsigned (a)
  :given ((unsigned-byte-p (first type) a-x))
  :fits (and (tie-same-width a-type)
             (tie-spans type w (max (tie-low a-type) 0)
                        (min (tie-high a-type) (tie-high (tie-unsigned w)))))
  :model a-m :view a-x)

; X + GAP <= Y, for a GAP of 0 or 1.
(defund tie-ordered (gap x y) (if (equal gap 1) (< x y) (<= x y)))
(tie-opens tie-ordered)
(local (in-theory (enable tie-ordered)))

(def-tie-operation tie-below (a b)
  :constants (gap) :given ((tie-ordered gap a-x b-x))
  :fits (and (bitp gap) (tie-same-width a-type)
             (tie-spans type w (tie-low a-type)
                        (min (tie-high a-type) (- (tie-high b-type) gap))))
  :model a-m :view a-x
  :hints (("Goal" :in-theory (enable tie-below))))

(def-tie-operation tie-above (a b)
  :constants (gap) :given ((tie-ordered gap b-x a-x))
  :fits (and (bitp gap) (tie-same-width a-type)
             (tie-spans type w (max (tie-low a-type) (+ (tie-low b-type) gap))
                        (tie-high a-type)))
  :model a-m :view a-x
  :hints (("Goal" :in-theory (enable tie-above))))

(def-tie-operation tie-except (a)
  :constants (k) :given ((tie-differ a-x k))
  :fits (let ((low (tie-low a-type)) (high (tie-high a-type)))
          (and (tie-same-width a-type)
               (tie-spans type w (if (equal k low) (+ low 1) low)
                          (if (equal k high) (- high 1) high))))
  :model a-m :view a-x)

;;; Widths

(def-tie-operation tie-loghead (a)
  :fits (and (tie-same-width a-type) (tie-subtype (tie-unsigned w) type))
  :model a-m :view (loghead w a-x))

(def-tie-operation tie-logext (a)
  :fits (and (tie-same-width a-type) (tie-subtype (tie-signed w) type))
  :model a-m :view (logext w a-x))

(def-tie-operation tie-trunc (a)
  :fits (and (<= w (tie-width a-type))
             (tie-spans type w (tie-low a-type) (tie-high a-type)))
  :model (bits a-m (+ -1 w) 0) :view a-x)

(def-tie-operation tie-zext (a)
  :constants (from)
  :fits (and (equal from (tie-width a-type)) (<= from w) (tie-is-unsigned a-type)
             (tie-spans type w (tie-low a-type) (tie-high a-type)))
  :model (zext a-m from w) :view a-x
  :hints (("Goal" :use (:instance tie-power-grows (i from) (j (tie-width type))))))

(def-tie-operation tie-sext (a)
  :constants (from)
  :fits (and (equal from (tie-width a-type)) (<= from w) (tie-is-signed a-type)
             (tie-spans type w (tie-low a-type) (tie-high a-type)))
  :model (sext a-m from w) :view a-x)

;;; Arithmetic.  Its view never wraps: a later step does that where it must.

; The model may write a constant operand as a negative LITERAL.  If not, it is nil.
(defund tie-literal-p (literal type)
  (or (not literal)
      (and (integerp literal)
           (equal (tie-low type) (tie-high type))
           (equal (bits literal (+ -1 (tie-width type)) 0)
                  (bits (tie-low type) (+ -1 (tie-width type)) 0)))))

(local (defthm tie-literal-is-congruent
         (implies (and (tie-sound a) (tie-literal-p literal (tie-type a)))
                  (let ((m (or literal (tie-model a))) (w (car (tie-type a))))
                    (and (integerp m)
                         (equal (loghead w m) (loghead w (tie-view a))))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tie-literal-p)))))

(local (defthm tie-literals-wrap
         (let ((m (or a-literal (tie-model a))) (x (tie-view a))
               (n (or b-literal (tie-model b))) (y (tie-view b))
               (w (tie-width type)))
           (implies (and (tie-sound a) (tie-literal-p a-literal (tie-type a))
                         (tie-sound b) (tie-literal-p b-literal (tie-type b))
                         (tie-same-width (tie-type a) (tie-type b)))
                    (and (equal (loghead w (+ m n)) (loghead w (+ x y)))
                         (equal (loghead w (- m n)) (loghead w (- x y)))
                         (equal (loghead w (* m n)) (loghead w (* x y))))))
         :rule-classes nil
         :hints (("Goal"
                  :use ((:instance tie-literal-is-congruent (literal a-literal))
                        (:instance tie-literal-is-congruent
                                   (literal b-literal) (a b))
                        (:instance tie-congruent-operands (w (tie-width type))
                                   (m (or a-literal (tie-model a)))
                                   (n (or b-literal (tie-model b)))
                                   (x (tie-view a)) (y (tie-view b))))
                  :in-theory '(tie-sound tie-rep tie-type-p posp natp)))))

(def-tie-operation tie-add (a b)
  :constants (a-literal b-literal)
  :fits (and (tie-same-width a-type b-type)
             (tie-literal-p a-literal a-type) (tie-literal-p b-literal b-type)
             (tie-spans type w (+ (tie-low a-type) (tie-low b-type))
                        (+ (tie-high a-type) (tie-high b-type))))
  :model (bits (+ (or a-literal a-m) (or b-literal b-m)) (+ -1 w) 0)
  :view (+ a-x b-x)
  :hints (("Goal" :use tie-literals-wrap :in-theory (enable tie-add))))

(def-tie-operation tie-sub (a b)
  :constants (a-literal b-literal)
  :fits (and (tie-same-width a-type b-type)
             (tie-literal-p a-literal a-type) (tie-literal-p b-literal b-type)
             (tie-spans type w (- (tie-low a-type) (tie-high b-type))
                        (- (tie-high a-type) (tie-low b-type))))
  :model (bits (- (or a-literal a-m) (or b-literal b-m)) (+ -1 w) 0)
  :view (- a-x b-x)
  :hints (("Goal" :use tie-literals-wrap :in-theory (enable tie-sub))))

; A difference whose operands are known to be in order.
(def-tie-operation tie-gap (a b)
  :constants (gap) :given ((tie-ordered gap b-x a-x))
  :fits (and (bitp gap) (tie-same-width a-type b-type)
             (tie-spans type w gap (- (tie-high a-type) (tie-low b-type))))
  :model (bits (- a-m b-m) (+ -1 w) 0) :view (- a-x b-x)
  :hints (("Goal" :in-theory (enable tie-gap))))

; TYPE has the product of any two numbers from these ranges.
(defund tie-spans-products (type a-low a-high b-low b-high)
  (let ((p (* a-low b-low)) (q (* a-low b-high))
        (r (* a-high b-low)) (s (* a-high b-high)))
    (tie-spans type (tie-width type)
               (min (min p q) (min r s)) (max (max p q) (max r s)))))

(local (defthm tie-product-is-spanned
         (implies (and (tie-spans-products type x-low x-high y-low y-high)
                       (integerp x) (integerp x-low) (integerp x-high)
                       (integerp y) (integerp y-low) (integerp y-high)
                       (<= x-low x) (<= x x-high) (<= y-low y) (<= y y-high))
                  (and (<= (tie-low type) (* x y)) (<= (* x y) (tie-high type))))
         :rule-classes nil
         :hints (("Goal" :use (:instance tie-product-range
                                         (low (tie-low type)) (high (tie-high type)))
                         :in-theory (e/d (tie-spans-products tie-extremes)
                                         (min max))))))

(def-tie-operation tie-mul (a b)
  :constants (a-literal b-literal)
  :fits (and (tie-same-width a-type b-type)
             (tie-literal-p a-literal a-type) (tie-literal-p b-literal b-type)
             (tie-spans-products type (tie-low a-type) (tie-high a-type)
                                 (tie-low b-type) (tie-high b-type)))
  :model (bits (* (or a-literal a-m) (or b-literal b-m)) (+ -1 w) 0)
  :view (* a-x b-x)
  :hints (("Goal" :in-theory (enable tie-mul)
                  :use (tie-literals-wrap
                        (:instance tie-product-is-spanned
                                   (x (tie-view a)) (y (tie-view b))
                                   (x-low (tie-low (tie-type a)))
                                   (x-high (tie-high (tie-type a)))
                                   (y-low (tie-low (tie-type b)))
                                   (y-high (tie-high (tie-type b))))))))

(defmacro tie-magnitude (type) `(max (abs (tie-low ,type)) (abs (tie-high ,type))))

(def-tie-operation tie-udiv (a b)
  :fits (and (tie-same-width a-type b-type)
             (tie-is-unsigned a-type) (tie-is-unsigned b-type)
             (tie-spans type w 0 (floor (tie-high a-type) (max 1 (tie-low b-type)))))
  :model (udiv a-m b-m w) :view (floor a-x b-x)
  :hints (("Goal" :in-theory (enable tie-division-of-naturals)
                  :use (:instance tie-quotient-range
                                  (x (tie-view a)) (y (tie-view b))
                                  (high (tie-high (tie-type a)))
                                  (least (max 1 (tie-low (tie-type b))))))))

(def-tie-operation tie-urem (a b)
  :given ((tie-differ b-x 0))
  :fits (and (tie-same-width a-type b-type)
             (tie-is-unsigned a-type) (tie-is-unsigned b-type)
             (tie-spans type w 0 (min (tie-high a-type) (- (tie-high b-type) 1))))
  :model (urem a-m b-m w) :view (mod a-x b-x)
  :hints (("Goal" :in-theory (enable tie-division-of-naturals)
                  :use (:instance tie-mod-range (x (tie-view a)) (y (tie-view b))))))

(def-tie-operation tie-sdiv (a b)
  :fits (and (tie-same-width a-type b-type)
             (tie-is-signed a-type) (tie-is-signed b-type)
             (if (<= 0 (tie-low b-type))
                 (let ((least (max 1 (tie-low b-type))))
                   (tie-spans type w (truncate (min 0 (tie-low a-type)) least)
                              (truncate (max 0 (tie-high a-type)) least)))
               (tie-spans type w (- (tie-magnitude a-type)) (tie-magnitude a-type))))
  :model (sdiv a-m b-m w) :view (truncate a-x b-x)
  :hints (("Goal" :in-theory (disable min max abs)
                  :use ((:instance tie-truncate-magnitude
                                   (x (tie-view a)) (y (tie-view b))
                                   (low (tie-low (tie-type a)))
                                   (high (tie-high (tie-type a))))
                        (:instance tie-truncate-range
                                   (x (tie-view a)) (y (tie-view b))
                                   (low (tie-low (tie-type a)))
                                   (high (tie-high (tie-type a)))
                                   (least (tie-low (tie-type b))))))))

(def-tie-operation tie-srem (a b)
  :given ((tie-differ b-x 0))
  :fits (let ((most (- (tie-magnitude b-type) 1)))
          (and (tie-same-width a-type b-type)
               (tie-is-signed a-type) (tie-is-signed b-type)
               (tie-spans type w (if (<= 0 (tie-low a-type)) 0 (- most)) most)))
  :model (srem a-m b-m w) :view (rem a-x b-x)
  :hints (("Goal" :in-theory (disable max abs)
                  :use (:instance tie-rem-magnitude
                                  (x (tie-view a)) (y (tie-view b))
                                  (low (tie-low (tie-type b)))
                                  (high (tie-high (tie-type b)))))))

;;; Shifts and bitwise operations

(defmacro tie-is-shift (type) `(tie-subtype ,type (list w 0 (+ -1 w))))

(def-tie-operation tie-shl (a b)
  :fits (and (tie-same-width a-type) (tie-is-shift b-type)
             (tie-spans-products type (tie-low a-type) (tie-high a-type)
                                 (expt 2 (tie-low b-type))
                                 (expt 2 (tie-high b-type))))
  :model (shl a-m b-m w) :view (ash a-x b-x)
  :hints (("Goal" :in-theory (enable tie-left-shift)
                  :use ((:instance tie-power-grows
                                   (i (tie-low (tie-type b))) (j (tie-view b)))
                        (:instance tie-power-grows
                                   (i (tie-view b)) (j (tie-high (tie-type b))))
                        (:instance tie-product-is-spanned
                                   (x (tie-view a)) (y (expt 2 (tie-view b)))
                                   (x-low (tie-low (tie-type a)))
                                   (x-high (tie-high (tie-type a)))
                                   (y-low (expt 2 (tie-low (tie-type b))))
                                   (y-high (expt 2 (tie-high (tie-type b)))))))))

(defmacro tie-spans-right-shifts ()
  '(tie-spans type w (ash (min 0 (tie-low a-type)) (- (tie-low b-type)))
              (ash (max 0 (tie-high a-type)) (- (tie-low b-type)))))

(local (defthm tie-right-shift-is-spanned
         (let ((w (tie-width type)) (a-type (tie-type a)) (b-type (tie-type b))
               (x (ash (tie-view a) (- (tie-view b)))))
           (implies (and (tie-sound a) (tie-sound b) (<= 0 (tie-low b-type))
                         (tie-spans-right-shifts))
                    (and (<= (tie-low type) x) (<= x (tie-high type)))))
         :rule-classes nil
         :hints (("Goal" :use (:instance tie-right-shift-range
                                         (x (tie-view a)) (n (tie-view b))
                                         (low (min 0 (tie-low (tie-type a))))
                                         (high (max 0 (tie-high (tie-type a))))
                                         (least (tie-low (tie-type b))))))))

(def-tie-operation tie-lshr (a b)
  :fits (and (tie-same-width a-type) (tie-is-unsigned a-type)
             (tie-is-shift b-type) (tie-spans-right-shifts))
  :model (lshr a-m b-m w) :view (ash a-x (- b-x))
  :hints (("Goal" :use tie-right-shift-is-spanned)))

(def-tie-operation tie-ashr (a b)
  :fits (and (tie-same-width a-type) (tie-is-signed a-type)
             (tie-is-shift b-type) (tie-spans-right-shifts))
  :model (ashr a-m b-m w) :view (ash a-x (- b-x))
  :hints (("Goal" :use tie-right-shift-is-spanned)))

; TYPE has every number with no more bits than some number of A or B.
(defund tie-spans-bits (type a b)
  (let ((limit (expt 2 (max (max (integer-length (tie-low a))
                                 (integer-length (tie-high a)))
                            (max (integer-length (tie-low b))
                                 (integer-length (tie-high b)))))))
    (tie-spans type (tie-width type)
               (if (and (<= 0 (tie-low a)) (<= 0 (tie-low b))) 0 (- limit))
               (- limit 1))))

(local (defthm tie-bitwise-is-spanned
         (let ((x (tie-view a)) (y (tie-view b))
               (low (tie-low type)) (high (tie-high type)))
           (implies (and (tie-sound a) (tie-sound b)
                         (tie-spans-bits type (tie-type a) (tie-type b)))
                    (and (<= low (logand x y)) (<= (logand x y) high)
                         (<= low (logior x y)) (<= (logior x y) high)
                         (<= low (logxor x y)) (<= (logxor x y) high))))
         :rule-classes nil
         :hints (("Goal"
                  :in-theory (e/d (tie-spans-bits tie-max-type) (max))
                  :use ((:instance natp-of-bitwise-operations
                                   (a (tie-view a)) (b (tie-view b)))
                        (:instance tie-bitwise-between
                                   (x (tie-view a)) (y (tie-view b))
                                   (x-low (tie-low (tie-type a)))
                                   (x-high (tie-high (tie-type a)))
                                   (y-low (tie-low (tie-type b)))
                                   (y-high (tie-high (tie-type b)))))))))

(def-tie-operation tie-and (a b)
  :fits (and (tie-same-width a-type b-type)
             (or (and (<= 0 (tie-low a-type)) (tie-spans type w 0 (tie-high a-type)))
                 (and (<= 0 (tie-low b-type)) (tie-spans type w 0 (tie-high b-type)))
                 (tie-spans-bits type a-type b-type)))
  :model (logand a-m b-m) :view (logand a-x b-x)
  :hints (("Goal" :use (tie-bitwise-is-spanned
                        (:instance tie-logand-range
                                   (x (tie-view a)) (y (tie-view b)))))))

(def-tie-operation tie-or (a b)
  :fits (and (tie-same-width a-type b-type) (tie-spans-bits type a-type b-type))
  :model (logior a-m b-m) :view (logior a-x b-x)
  :hints (("Goal" :use tie-bitwise-is-spanned)))

(def-tie-operation tie-xor (a b)
  :fits (and (tie-same-width a-type b-type) (tie-spans-bits type a-type b-type))
  :model (logxor a-m b-m) :view (logxor a-x b-x)
  :hints (("Goal" :use tie-bitwise-is-spanned)))

(def-tie-operation tie-not (a)
  :fits (and (tie-same-width a-type)
             (tie-spans type w (- -1 (tie-high a-type)) (- -1 (tie-low a-type))))
  :model (logxor a-m (+ -1 (expt 2 w))) :view (lognot a-x)
  :hints (("Goal" :in-theory (enable lognot))))

;;; Comparisons and choices

(defund tie-model-order (predicate a b w)
  (case predicate
    (:eq (icmp= a b)) (:ne (icmp/= a b))
    (:ult (icmp< a b)) (:ule (icmp<= a b)) (:ugt (icmp> a b)) (:uge (icmp>= a b))
    (:slt (icmp-s< a b w)) (:sle (icmp-s<= a b w))
    (:sgt (icmp-s> a b w)) (:sge (icmp-s>= a b w))
    ; An arm of a CASE.
    (otherwise (if (equal a b) 1 0))))

(defund tie-view-order (predicate x y)
  (case predicate
    (:ne (not (equal x y)))
    ((:ult :slt) (< x y)) ((:ule :sle) (<= x y))
    ((:ugt :sgt) (> x y)) ((:uge :sge) (>= x y))
    (otherwise (equal x y))))

(tie-opens tie-model-order tie-view-order (:e member-equal))

(defund tie-comparable (predicate a b)
  (let ((signed (and (tie-is-signed a) (tie-is-signed b)))
        (unsigned (and (tie-is-unsigned a) (tie-is-unsigned b))))
    (and (equal (tie-width a) (tie-width b))
         (case predicate
           ((:ult :ule :ugt :uge) unsigned)
           ((:slt :sle :sgt :sge) signed)
           (otherwise (or signed unsigned))))))

(local (defthm tie-orders-agree
         (let ((unsigned (and (unsigned-byte-p w x) (unsigned-byte-p w y)))
               (signed (and (signed-byte-p w x) (signed-byte-p w y))))
           (implies (and (posp w)
                         (case predicate
                           ((:ult :ule :ugt :uge) unsigned)
                           ((:slt :sle :sgt :sge) signed)
                           (otherwise (or signed unsigned))))
                    (equal (tie-model-order predicate (loghead w x) (loghead w y) w)
                           (if (tie-view-order predicate x y) 1 0))))
         :rule-classes nil
         :hints (("Goal" :use tie-signed-bits-differ
                         :in-theory (enable tie-model-order tie-view-order
                                            tie-comparisons)))))

(def-tie-operation tie-compare (a b)
  :constants (predicate from)
  :fits (and (tie-comparable predicate a-type b-type)
             (equal from (tie-width a-type)) (tie-spans type 1 0 1))
  :model (tie-model-order predicate a-m b-m from)
  :view (if (tie-view-order predicate a-x b-x) 1 0)
  :hints (("Goal" :use (:instance tie-orders-agree (w from)
                                  (x (tie-view a)) (y (tie-view b)))
                  :in-theory (e/d (tie-compare tie-comparable) (member-equal)))))

(def-tie-operation tie-select (c a b)
  :fits (and (tie-subtype c-type '(1 0 1))
             (tie-subtype a-type type) (tie-subtype b-type type))
  :model (select c-m a-m b-m) :view (if (equal c-x 1) a-x b-x))

(defmacro def-tie-extremum (name operator choice is-in-range)
  `(def-tie-operation ,name (a b)
     :fits (and (tie-same-width a-type b-type)
                (,is-in-range a-type) (,is-in-range b-type)
                (tie-spans type w (,choice (tie-low a-type) (tie-low b-type))
                           (,choice (tie-high a-type) (tie-high b-type))))
     :model (,operator a-m b-m w) :view (,choice a-x b-x)))

(def-tie-extremum tie-umin umin min tie-is-unsigned)
(def-tie-extremum tie-umax umax max tie-is-unsigned)
(def-tie-extremum tie-smin smin min tie-is-signed)
(def-tie-extremum tie-smax smax max tie-is-signed)

;;; Operations that the view shares with the model

(defmacro def-tie-shared (name operator &rest operands)
  (flet ((parts (suffix operands)
           (strip-cars (tie-operand-parts operands suffix nil))))
    `(def-tie-operation ,name ,operands
       :fits (and (tie-subtype (tie-unsigned w) type)
                  ,@(pairlis-x1 'tie-subtype
                                (pairlis-x2 (parts "-TYPE" operands)
                                            '((tie-unsigned w)))))
       :model (,operator ,@(parts "-M" operands) w)
       :view (,operator ,@(parts "-X" operands) w)
       :hints (("Goal" :in-theory (enable ,operator))))))

(def-tie-shared tie-bswap bswap a)
(def-tie-shared tie-bitreverse bitreverse a)
(def-tie-shared tie-fshl fshl a b c)
(def-tie-shared tie-fshr fshr a b c)

(defmacro def-tie-count (name operator)
  `(def-tie-operation ,name (a)
     :fits (and (tie-subtype a-type (tie-unsigned w)) (tie-spans type w 0 w))
     :model (,operator a-m w) :view (,operator a-x w)
     :hints (("Goal" :use (:instance tie-counts-fit
                                     (w (tie-width type)) (x (tie-view a)))))))

(def-tie-count tie-ctpop ctpop)
(def-tie-count tie-ctlz ctlz)
(def-tie-count tie-cttz cttz)

(def-tie-operation tie-bits (a)
  :constants (high low)
  :fits (and (tie-is-unsigned a-type) (natp low) (equal high (+ -1 low w))
             (tie-subtype (tie-unsigned w) type))
  :model (bits a-m high low) :view (bits a-x high low)
  :hints (("Goal" :in-theory (enable bits))))

(def-tie-operation tie-setbits (a b)
  :constants (high low)
  :fits (and (tie-subtype a-type (tie-unsigned w)) (tie-is-unsigned b-type)
             (tie-subtype (tie-unsigned w) type))
  :model (setbits a-m w high low b-m) :view (setbits a-x w high low b-x)
  :hints (("Goal" :in-theory (enable setbits))))
