; Floating point, bit for bit.  A width names a format: IEEE 754 binary16, 32,
; 64 or 128, or x87's 80 bits.  Each operation computes the exact rational
; result and rounds it once, to nearest even.  Every NaN that it gives is the
; positive quiet NaN with no payload.

(in-package "ACL2")

(include-book "operators")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (in-theory (disable floor truncate ceiling round rem expt)))

; Formats.

(defund fp-precision (w)
  (declare (xargs :guard t))
  (case w (16 11) (32 24) (64 53) (80 64) (otherwise 113)))

(defund fp-exponent-width (w)
  (declare (xargs :guard t))
  (case w (16 5) (32 8) (64 11) (otherwise 15)))

; Only x87 stores the significand's leading bit.
(defund fp-field-width (w)
  (declare (xargs :guard t))
  (case w (16 10) (32 23) (64 52) (80 64) (otherwise 112)))

(defund fp-bias (w)
  (declare (xargs :guard t))
  (case w (16 15) (32 127) (64 1023) (otherwise 16383)))

(defund fp-top-exponent (w)
  (declare (xargs :guard t))
  (1+ (* 2 (fp-bias w))))

(defund fp-leading-bit (w)
  (declare (xargs :guard t))
  (ash 1 (1- (fp-precision w))))

; Decoding.

(defund fp-negative-p (x w)
  (declare (xargs :guard (and (natp x) (posp w))))
  (logbitp (1- w) x))

(defund fp-exponent (x w)
  (declare (xargs :guard (natp x)))
  (low-bits (ash x (- (fp-field-width w))) (fp-exponent-width w)))

(defund fp-significand (x w)
  (declare (xargs :guard (natp x)))
  (+ (low-bits x (fp-field-width w))
     (if (or (eql w 80) (eql (fp-exponent x w) 0)) 0 (fp-leading-bit w))))

(defund fp-infinite-p (x w)
  (declare (xargs :guard (natp x)))
  (and (eql (fp-exponent x w) (fp-top-exponent w))
       (eql (fp-significand x w) (fp-leading-bit w))))

; As the x87 does, this counts a missing leading bit as a NaN.
(defund fp-nan-p (x w)
  (declare (xargs :guard (natp x)))
  (let ((exponent (fp-exponent x w)))
    (if (eql exponent (fp-top-exponent w))
        (not (fp-infinite-p x w))
      (and (< 0 exponent) (< (fp-significand x w) (fp-leading-bit w))))))

; The number that X stands for.  For an infinity that is the first power of two
; out of range, which compares and rounds as an infinity does.
(defund fp-value (x w)
  (declare (xargs :guard (and (natp x) (posp w))))
  (* (if (fp-negative-p x w) -1 1)
     (fp-significand x w)
     (expt 2 (- (max (fp-exponent x w) 1)
                (+ (fp-bias w) (1- (fp-precision w)))))))

(defthm rationalp-of-fp-value
  (rationalp (fp-value x w))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable fp-value))))

; Encoding.

(defund fp-assemble (negative exponent significand w)
  (declare (xargs :guard (and (integerp exponent) (integerp significand))))
  (logapp (fp-field-width w) significand
          (logapp (fp-exponent-width w) exponent (if negative 1 0))))

(defund fp-infinity (negative w)
  (declare (xargs :guard t))
  (fp-assemble negative (fp-top-exponent w) (fp-leading-bit w) w))

(defund fp-nan (w)
  (declare (xargs :guard t))
  (fp-assemble nil (fp-top-exponent w) (ash 3 (- (fp-precision w) 2)) w))

(defund floor-log2 (x)
  (declare (xargs :guard (rationalp x)))
  (let ((guess (- (integer-length (numerator x))
                  (integer-length (denominator x)))))
    (if (< x (expt 2 guess)) (1- guess) guess)))

; The float nearest to VALUE.  NEGATIVE-ZERO is the sign to give an exact 0.
(defund fp-encode (value negative-zero w)
  (declare (xargs :guard (rationalp value)))
  (let* ((negative (if (eql value 0) negative-zero (< value 0)))
         (size (abs value))
         (exponent (max (+ (floor-log2 size) (fp-bias w)) 1))
         (significand
          (round (* size (expt 2 (- (+ (fp-bias w) (1- (fp-precision w)))
                                    exponent)))
                 1))
         (carry (if (< significand (* 2 (fp-leading-bit w))) 0 1))
         (exponent (+ exponent carry)))
    (cond ((< significand (fp-leading-bit w))
           (fp-assemble negative 0 significand w))
          ((< exponent (fp-top-exponent w))
           (fp-assemble negative exponent (ash significand (- carry)) w))
          (t (fp-infinity negative w)))))

(defund fp-canonical (x w)
  (declare (xargs :guard (and (natp x) (posp w))))
  (if (fp-nan-p x w)
      (fp-nan w)
    (fp-encode (fp-value x w) (fp-negative-p x w) w)))

; Arithmetic.

; The sum of two terms, each given as its value, its sign and whether it is
; infinite.
(defund fp-sum (a a-negative a-infinite b b-negative b-infinite w)
  (declare (xargs :guard (and (rationalp a) (rationalp b))))
  (cond ((and a-infinite b-infinite (xor a-negative b-negative)) (fp-nan w))
        (a-infinite (fp-infinity a-negative w))
        (b-infinite (fp-infinity b-negative w))
        (t (fp-encode (+ a b) (and a-negative b-negative) w))))

(defmacro unless-nan (operands result)
  (if (endp operands)
      result
    `(if (fp-nan-p ,(car operands) w)
         (fp-nan w)
       (unless-nan ,(cdr operands) ,result))))

(def-operator fadd (a b w) w
  (unless-nan (a b)
    (fp-sum (fp-value a w) (fp-negative-p a w) (fp-infinite-p a w)
            (fp-value b w) (fp-negative-p b w) (fp-infinite-p b w) w)))

(def-operator fsub (a b w) w
  (unless-nan (a b)
    (fp-sum (fp-value a w) (fp-negative-p a w) (fp-infinite-p a w)
            (- (fp-value b w)) (not (fp-negative-p b w)) (fp-infinite-p b w)
            w)))

(defmacro with-product (result)
  `(let ((product (* (fp-value a w) (fp-value b w)))
         (negative (xor (fp-negative-p a w) (fp-negative-p b w)))
         (infinite (or (fp-infinite-p a w) (fp-infinite-p b w))))
     (if (and infinite (eql product 0)) (fp-nan w) ,result)))

(local (in-theory (disable xor)))

(def-operator fmul (a b w) w
  (unless-nan (a b)
    (with-product
     (if infinite (fp-infinity negative w) (fp-encode product negative w)))))

(def-operator fma (a b c w) w
  (unless-nan (a b c)
    (with-product
     (fp-sum product negative infinite
             (fp-value c w) (fp-negative-p c w) (fp-infinite-p c w) w))))

(def-operator fdiv (a b w) w
  (unless-nan (a b)
    (let ((x (fp-value a w))
          (y (fp-value b w))
          (negative (xor (fp-negative-p a w) (fp-negative-p b w))))
      (cond ((fp-infinite-p b w)
             (if (fp-infinite-p a w) (fp-nan w) (fp-encode 0 negative w)))
            ((eql y 0) (if (eql x 0) (fp-nan w) (fp-infinity negative w)))
            ((fp-infinite-p a w) (fp-infinity negative w))
            (t (fp-encode (/ x y) negative w))))))

; As C's fmod.  A finite value is below that of an infinity, and so is its own
; remainder.
(def-operator frem (a b w) w
  (unless-nan (a b)
    (let ((x (fp-value a w))
          (y (fp-value b w)))
      (if (or (fp-infinite-p a w) (eql y 0))
          (fp-nan w)
        (fp-encode (- x (* y (truncate x y))) (fp-negative-p a w) w)))))

; Newton's method for the floor of N's square root, from a GUESS above it.
(defund integer-root (n guess)
  (declare (xargs :guard (integerp n) :measure (nfix guess)
                  :hints (("Goal" :in-theory '(nfix posp o< o-p o-finp natp)))))
  (let ((better (if (posp guess) (ash (+ guess (floor n guess)) -1) 0)))
    (if (and (posp guess) (< better guess))
        (integer-root n better)
      (nfix guess))))

; An inexact root is taken to more places than the format has, and a half in
; the last place stands for the rest.
(def-operator fsqrt (a w) w
  (let ((x (fp-value a w)))
    (cond ((or (fp-nan-p a w) (< x 0)) (fp-nan w))
          ((or (fp-infinite-p a w) (eql x 0)) (fp-canonical a w))
          (t (let* ((places (- (+ (fp-precision w) 3) (ash (floor-log2 x) -1)))
                    (square (floor (* x (expt 4 places)) 1))
                    (root (integer-root square (ash 16 (fp-precision w)))))
               (fp-encode (* (+ root (if (eql (* root root) square) 0 1/2))
                             (expt 2 (- places)))
                          nil w))))))

(defmacro def-rounding (name integer)
  `(def-operator ,name (a w) w
     (unless-nan (a)
       (let ((x (fp-value a w)))
         (fp-encode ,integer (fp-negative-p a w) w)))))

(def-rounding fp-floor (floor x 1))
(def-rounding fp-ceil (ceiling x 1))
(def-rounding fp-trunc (truncate x 1))
(def-rounding fp-round (truncate (+ x (if (< x 0) -1/2 1/2)) 1))
(def-rounding fp-roundeven (round x 1))

; Comparison.

; As <, but -0 is below +0.
(defund fp-below-p (a b w)
  (declare (xargs :guard (and (natp a) (natp b) (posp w))))
  (or (< (fp-value a w) (fp-value b w))
      (and (fp-negative-p a w) (not (fp-negative-p b w)))))

(def-operator fp-minimum (a b w) w
  (unless-nan (a b) (fp-canonical (if (fp-below-p a b w) a b) w)))

(def-operator fp-maximum (a b w) w
  (unless-nan (a b) (fp-canonical (if (fp-below-p a b w) b a) w)))

(def-operator fp-minnum (a b w) w
  (fp-minimum (if (fp-nan-p a w) b a) (if (fp-nan-p b w) a b) w))

(def-operator fp-maxnum (a b w) w
  (fp-maximum (if (fp-nan-p a w) b a) (if (fp-nan-p b w) a b) w))

(def-operator fcmp (predicate a b w) 1
  (member-eq predicate
             (cond ((or (fp-nan-p a w) (fp-nan-p b w))
                    '(:true :uno :ueq :ugt :uge :ult :ule :une))
                   ((< (fp-value a w) (fp-value b w))
                    '(:true :ord :olt :ole :one :ult :ule :une))
                   ((> (fp-value a w) (fp-value b w))
                    '(:true :ord :ogt :oge :one :ugt :uge :une))
                   (t '(:true :ord :oeq :oge :ole :ueq :uge :ule)))))

; Conversion.

(def-operator fpconvert (a from to) to
  (cond ((fp-nan-p a from) (fp-nan to))
        ((fp-infinite-p a from) (fp-infinity (fp-negative-p a from) to))
        (t (fp-encode (fp-value a from) (fp-negative-p a from) to))))

; A's integer part if that is from LOW to HIGH, else UNDER or OVER; 0 for a NaN.
(defund fp-integer (a w low high under over)
  (declare (xargs :guard (and (natp a) (posp w) (integerp low) (integerp high))))
  (let ((integer (truncate (fp-value a w) 1)))
    (cond ((fp-nan-p a w) 0)
          ((or (fp-infinite-p a w) (< integer low) (> integer high))
           (ifix (if (fp-negative-p a w) under over)))
          (t integer))))

(def-operator fptoui (a from to) to
  (fp-integer a from 0 (1- (ash 1 to)) 0 0))

(def-operator fptoui-sat (a from to) to
  (let ((high (1- (ash 1 to))))
    (fp-integer a from 0 high 0 high)))

(def-operator fptosi (a from to) to
  (let ((low (ash -1 (1- to))))
    (fp-integer a from low (lognot low) 0 0)))

(def-operator fptosi-sat (a from to) to
  (let ((low (ash -1 (1- to))))
    (fp-integer a from low (lognot low) low (lognot low))))

(def-operator uitofp (a from to) to (fp-encode (bits a (1- from) 0) nil to))
(def-operator sitofp (a from to) to (fp-encode (to-signed a from) nil to))
