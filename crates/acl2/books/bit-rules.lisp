; Rules that turn bit-vector operations into arithmetic.
;
; In the normal form a comparison is an if, and a sum or product is wrapped by
; one outermost bits, which goes away when the value is known to fit.

(in-package "ACL2")

(include-book "operators")

(encapsulate ()
  (local (include-book "arithmetic/top-with-meta" :dir :system))
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
  (local (include-book "centaur/bitops/equal-by-logbitp" :dir :system))
  (local (in-theory (e/d (bits setbits to-signed sext)
                         (signed-byte-p unsigned-byte-p))))

  ; Signed values.

  (local (defthmd signed-range
           (implies (posp w)
                    (equal (signed-byte-p w x)
                           (and (integerp x)
                                (<= (- (expt 2 (+ -1 w))) x)
                                (< x (expt 2 (+ -1 w))))))
           :hints (("Goal" :in-theory (enable signed-byte-p)))))

  (defthm to-signed-lies-in-range
    (implies (and (syntaxp (quotep w)) (posp w))
             (and (<= (- (expt 2 (+ -1 w))) (to-signed x w))
                  (< (to-signed x w) (expt 2 (+ -1 w)))))
    :rule-classes ((:linear :trigger-terms ((to-signed x w))))
    :hints (("Goal" :use (:instance signed-range (x (logext w x))))))

  (defthm to-signed-when-in-range
    (implies (and (posp w) (integerp x)
                  (<= (- (expt 2 (+ -1 w))) x) (< x (expt 2 (+ -1 w))))
             (equal (to-signed x w) x))
    :hints (("Goal" :use signed-range)))

  ; Disabled, as to-signed-by-cases needs the wrap.
  (defthmd to-signed-ignores-high-bits
    (implies (and (<= w (+ 1 i)) (posp w) (natp i))
             (equal (to-signed (bits x i 0) w) (to-signed x w)))
    :hints ((logbitp-reasoning)))

  (defthm to-signed-of-bits-when-in-range
    (implies (and (<= w (+ 1 i)) (posp w) (natp i) (integerp x)
                  (<= (- (expt 2 (+ -1 w))) x) (< x (expt 2 (+ -1 w))))
             (equal (to-signed (bits x i 0) w) x))
    :hints (("Goal" :in-theory '(to-signed-ignores-high-bits
                                 to-signed-when-in-range))))

  (defthm to-signed-undoes-sext
    (implies (and (<= from w) (<= w to) (posp from) (posp w) (posp to))
             (equal (to-signed (sext a from to) w) (to-signed a from)))
    :hints ((logbitp-reasoning)))

  (defthmd bits-of-wider-to-signed
    (implies (and (< i w) (natp i) (natp w))
             (equal (bits (to-signed x w) i 0) (bits x i 0)))
    :hints ((logbitp-reasoning)))

  ; Lanes and fields.

  (defthm bits-within-setbits
    (implies (and (<= low j) (<= i high) (< high w)
                  (natp i) (natp j) (natp low) (natp high) (natp w) (<= j i))
             (equal (bits (setbits x w high low y) i j)
                    (bits y (- i low) (- j low))))
    :hints ((logbitp-reasoning)))

  (defthm bits-outside-setbits
    (implies (and (or (< i low) (< high j)) (< i w) (<= low high)
                  (natp i) (natp j) (natp low) (natp high) (natp w) (<= j i))
             (equal (bits (setbits x w high low y) i j) (bits x i j)))
    :hints ((logbitp-reasoning)))

  (defthm bits-of-first-lane
    (implies (and (< i w) (posp lanes) (natp w) (natp i) (natp j) (<= j i))
             (equal (bits (pack-lanes lanes w values) i j)
                    (bits (car values) i j)))
    :hints (("Goal" :expand (pack-lanes lanes w values))
            (logbitp-reasoning)))

  (defthm bits-of-later-lanes
    (implies (and (syntaxp (quotep lanes))
                  (<= w j) (posp lanes) (natp w) (natp i) (natp j))
             (equal (bits (pack-lanes lanes w values) i j)
                    (bits (pack-lanes (+ -1 lanes) w (cdr values))
                          (- i w) (- j w))))
    :hints (("Goal" :expand (pack-lanes lanes w values))))

  (local (defun fewer-lanes (count lanes values)
           (if (zp count)
               (list lanes values)
             (fewer-lanes (1- count) (1- lanes) (cdr values)))))

  (local (defthm loghead-of-longer-logapp
           (implies (and (natp w) (natp n) (<= w n))
                    (equal (loghead n (logapp w a b))
                           (logapp w a (loghead (- n w) b))))
           :hints ((logbitp-reasoning))))

  (local (defthmd loghead-of-lanes
           (implies (and (natp count) (natp lanes) (<= count lanes) (natp w))
                    (equal (loghead (* count w) (pack-lanes lanes w values))
                           (pack-lanes count w (take count values))))
           :hints (("Goal" :induct (fewer-lanes count lanes values)
                           :in-theory (enable pack-lanes)))))

  (defthm bits-of-leading-lanes
    (implies (and (syntaxp (and (quotep i) (quotep w)))
                  (equal count (/ (+ 1 i) w))
                  (natp count) (< 1 count) (< count lanes) (natp lanes) (posp w))
             (equal (bits (pack-lanes lanes w values) i 0)
                    (pack-lanes count w (take count values))))
    :hints (("Goal" :use loghead-of-lanes)))

  (defthmd logtail-of-whole-lanes
    (implies (and (natp count) (natp lanes) (<= count lanes) (natp w))
             (equal (logtail (* count w) (pack-lanes lanes w values))
                    (pack-lanes (- lanes count) w (nthcdr count values))))
    :hints (("Goal" :induct (fewer-lanes count lanes values)
                    :expand (pack-lanes lanes w values))))

  (defthm pack-lanes-of-one-lane
    (implies (natp w)
             (equal (pack-lanes 1 w values) (bits (car values) (+ -1 w) 0)))
    :hints (("Goal" :expand ((:free (lanes values)
                                    (pack-lanes lanes w values))))))

  (local (defthm adjacent-fields
           (implies (and (natp w) (natp n) (natp j) (equal m (+ n w)))
                    (equal (logapp w (logtail j x)
                                   (loghead n (logtail (+ j w) x)))
                           (loghead m (logtail j x))))
           :rule-classes nil
           :hints ((logbitp-reasoning))))

  (defthm pack-lanes-of-adjacent-bits
    (implies (and (syntaxp (quotep lanes))
                  (equal (+ 1 i) (+ j w))
                  (posp lanes) (natp w) (natp i) (natp j)
                  (equal high (+ -1 j (* lanes w))) (<= i high)
                  (equal (pack-lanes (+ -1 lanes) w values)
                         (bits x high (+ 1 i))))
             (equal (pack-lanes lanes w (cons (bits x i j) values))
                    (bits x high j)))
    :hints (("Goal" :expand ((:free (value)
                                    (pack-lanes lanes w (cons value values))))
                    :use (:instance adjacent-fields (n (+ -1 (- i) j (* lanes w)))
                                    (m (* lanes w))))))

  (local (defthm logapp-parts
           (implies (and (natp w) (integerp b))
                    (and (equal (loghead w (logapp w a b)) (loghead w a))
                         (equal (logtail w (logapp w a b)) b)
                         (equal (logapp w (loghead w a) b) (logapp w a b))))
           :rule-classes nil))

  (local (defthmd equal-of-logapps
           (implies (and (natp w) (integerp b) (integerp d))
                    (equal (equal (logapp w a b) (logapp w c d))
                           (and (equal (loghead w a) (loghead w c)) (equal b d))))
           :hints (("Goal" :use (logapp-parts
                                 (:instance logapp-parts (a c) (b d)))
                           :in-theory nil))))

  (defthm equal-lane-by-lane
    (implies (and (syntaxp (quotep lanes)) (posp lanes) (natp w))
             (equal (equal (pack-lanes lanes w (cons a as))
                           (pack-lanes lanes w (cons b bs)))
                    (and (equal (bits a (+ -1 w) 0) (bits b (+ -1 w) 0))
                         (equal (pack-lanes (+ -1 lanes) w as)
                                (pack-lanes (+ -1 lanes) w bs)))))
    :hints (("Goal" :expand ((:free (a as) (pack-lanes lanes w (cons a as))))
                    :in-theory (enable equal-of-logapps))))

  (defthmd pack-lanes-is-a-sum
    (implies (and (syntaxp (quotep lanes)) (posp lanes) (natp w))
             (equal (pack-lanes lanes w values)
                    (+ (bits (car values) (+ -1 w) 0)
                       (* (expt 2 w) (pack-lanes (+ -1 lanes) w (cdr values))))))
    :hints (("Goal" :expand (pack-lanes lanes w values)
                    :in-theory (enable logapp)))))

(local (include-book "arithmetic-5/top" :dir :system))

; Opens bits for a proof that needs an arithmetic library's rules about mod.
(defthmd bits-is-mod
  (implies (and (integerp x) (natp i))
           (equal (bits x i 0) (mod x (expt 2 (+ 1 i)))))
  :hints (("Goal" :in-theory (enable bits))))

(local (in-theory (enable bvecp bits-is-mod)))

; Ranges.

(defthm bvecp-bound
  (implies (bvecp x k) (< x (expt 2 k)))
  :rule-classes :forward-chaining)

(defthm bvecp-when-in-range
  (implies (and (syntaxp (quotep k)) (natp k)
                (integerp x) (<= 0 x) (< x (expt 2 k)))
           (bvecp x k)))

(defthm bits-bound
  (implies (and (syntaxp (and (quotep i) (quotep j)))
                (natp i) (natp j) (<= j i))
           (< (bits x i j) (expt 2 (+ 1 i (- j)))))
  :rule-classes ((:linear :trigger-terms ((bits x i j))))
  :hints (("Goal" :use (:instance bvecp-of-bits (k (+ 1 i (- j))))
                  :in-theory (disable bvecp-of-bits bvecp-when-in-range))))

; Inner wraps.

(local (defthmd mod-of-plus-multiple
         (implies (and (integerp x) (integerp n) (posp m))
                  (equal (mod (+ x (* n m)) m) (mod x m)))))

(local (defthmd power-type
         (implies (<= 0 i) (posp (expt 2 i)))
         :rule-classes :type-prescription))

(local (defthmd power-ratio-type
         (implies (<= i k) (integerp (expt 2 (+ k (- i)))))
         :rule-classes :type-prescription))

(local (defthmd mod-unfolded
         (implies (and (integerp x) (integerp y) (integerp c)
                       (natp i) (natp k))
                  (equal (+ y (* c (mod x (expt 2 k))))
                         (+ (+ y (* c x))
                            (* (- (* c (floor x (expt 2 k)) (expt 2 (- k i))))
                               (expt 2 i)))))
         :hints (("Goal" :in-theory (enable mod)))))

(local (defthmd mod-of-wider-mod
         (implies (and (integerp x) (integerp y) (integerp c)
                       (natp i) (natp k) (<= i k))
                  (equal (mod (+ y (* c (mod x (expt 2 k)))) (expt 2 i))
                         (mod (+ y (* c x)) (expt 2 i))))
         :hints (("Goal" :use (mod-unfolded
                               (:instance mod-of-plus-multiple
                                          (x (+ y (* c x))) (m (expt 2 i))
                                          (n (- (* c (floor x (expt 2 k))
                                                   (expt 2 (- k i)))))))
                         :in-theory (union-theories
                                     '(natp posp (:t floor) power-type
                                            power-ratio-type)
                                     (theory 'minimal-theory))))))

(local (defthmd mod-type-is-integer
         (implies (and (integerp x) (integerp m)) (integerp (mod x m)))
         :rule-classes :type-prescription))

(local (defthmd times-minus-one
         (equal (* -1 x) (- x))))

; A rewrite rule reaches only so far into a sum, so two metafunctions do the rest.
; They come first, so that ACL2 tries them last and a wrap that fits goes whole.

(local (deflabel before-wraps))

(defevaluator wraps-ev wraps-ev-list
  ((if a b c) (not a) (< a b) (integerp a) (binary-+ a b) (binary-* a b)
   (unary-- a) (bits x i j) (to-signed x w)))

; X, if TERM is a wrap of X that keeps bits I down to 0.
(defun wrapped-operand (term i)
  (declare (xargs :guard (and (pseudo-termp term) (natp i))))
  (case-match term
    (('bits x ('quote k) ''0) (and (natp k) (<= i k) x))
    (('to-signed x ('quote w)) (and (natp w) (< i w) x))))

; The sum or product TERM without such wraps.  If SIGNED, each of its operands
; is read as a signed value of I + 1 bits.
(defun without-inner-wraps (term i signed)
  (declare (xargs :guard (and (pseudo-termp term) (natp i))))
  (case-match term
    (('binary-+ a b) `(binary-+ ,(without-inner-wraps a i signed)
                                ,(without-inner-wraps b i signed)))
    (('binary-* a b) `(binary-* ,(without-inner-wraps a i signed)
                                ,(without-inner-wraps b i signed)))
    (('unary-- a) `(unary-- ,(without-inner-wraps a i signed)))
    (& (if signed
           `(to-signed ,term ',(+ 1 i))
         (or (wrapped-operand term i) term)))))

; The claim that those operands are integers.
(defun integer-operands-claim (term i)
  (declare (xargs :guard (and (pseudo-termp term) (natp i))))
  (case-match term
    (('binary-+ a b) `(if ,(integer-operands-claim a i)
                          ,(integer-operands-claim b i)
                        'nil))
    (('binary-* a b) `(if ,(integer-operands-claim a i)
                          ,(integer-operands-claim b i)
                        'nil))
    (('unary-- a) (integer-operands-claim a i))
    (& `(integerp ,(or (wrapped-operand term i) term)))))

(defun drop-inner-wraps (term)
  (declare (xargs :guard (pseudo-termp term)))
  (case-match term
    (('bits x ('quote i) ''0)
     (if (natp i) `(bits ,(without-inner-wraps x i nil) ',i '0) term))
    (& term)))

(defun drop-inner-wraps-claim (term)
  (declare (xargs :guard (pseudo-termp term)))
  (case-match term
    (('bits x ('quote i) ''0) (if (natp i) (integer-operands-claim x i) ''nil))
    (& ''nil)))

(defun read-as-signed (term)
  (declare (xargs :guard (pseudo-termp term)))
  (case-match term
    (('to-signed ('bits x ('quote i) ''0) ('quote w))
     (if (and (natp i) (equal w (+ 1 i))) (without-inner-wraps x i t) term))
    (& term)))

; A mere truncation is left as it is, for to-signed-by-cases.
(defun read-as-signed-claim (term)
  (declare (xargs :guard (pseudo-termp term)))
  (case-match term
    (('to-signed ('bits x ('quote i) ''0) &)
     (if (and (natp i) (consp x) (member (car x) '(binary-+ binary-* unary--)))
         (let ((exact (without-inner-wraps x i t)))
           `(if ,(integer-operands-claim x i)
                (if (< ,exact ',(expt 2 i))
                    (not (< ,exact ',(- (expt 2 i))))
                  'nil)
              'nil))
       ''nil))
    (& ''nil)))

(encapsulate ()
  (local (defund same-low-bits-p (x y i)
           (and (integerp x) (integerp y) (equal (bits x i 0) (bits y i 0)))))

  (local (in-theory (union-theories
                     '(natp-of-bits (:t to-signed) power-type mod-type-is-integer)
                     (union-theories
                      (set-difference-theories (current-theory :here)
                                               (current-theory 'before-wraps))
                      (set-difference-theories (theory 'ground-zero)
                                               '(mod floor expt))))))

  (local (defthm linear-step
           (implies (and (same-low-bits-p a b i)
                         (natp i) (integerp y) (integerp c))
                    (equal (bits (+ y (* c a)) i 0) (bits (+ y (* c b)) i 0)))
           :rule-classes nil
           :hints (("Goal" :in-theory (enable same-low-bits-p bits-is-mod)
                           :use ((:instance mod-of-wider-mod
                                            (x a) (i (+ 1 i)) (k (+ 1 i)))
                                 (:instance mod-of-wider-mod
                                            (x b) (i (+ 1 i)) (k (+ 1 i))))))))

  (local (defthm operations-keep-low-bits
           (implies (and (same-low-bits-p a b i) (same-low-bits-p x y i) (natp i))
                    (and (same-low-bits-p (+ a x) (+ b y) i)
                         (same-low-bits-p (* a x) (* b y) i)))
           :hints (("Goal" :in-theory (enable same-low-bits-p)
                           :use ((:instance linear-step (y x) (c 1))
                                 (:instance linear-step (a x) (b y) (y b) (c 1))
                                 (:instance linear-step (y 0) (c x))
                                 (:instance linear-step (a x) (b y) (y 0)
                                            (c b)))))))

  (local (defthm negation-keeps-low-bits
           (implies (and (same-low-bits-p a b i) (natp i))
                    (same-low-bits-p (- a) (- b) i))
           :hints (("Goal" :in-theory (enable same-low-bits-p times-minus-one)
                           :use (:instance linear-step (y 0) (c -1))))))

  (local (defthm wider-bits
           (implies (and (<= i k) (natp i) (natp k) (integerp x))
                    (equal (bits (bits x k 0) i 0) (bits x i 0)))
           :hints (("Goal" :in-theory (enable bits-is-mod)
                           :use (:instance mod-of-wider-mod (y 0) (c 1)
                                           (i (+ 1 i)) (k (+ 1 k)))))))

  (local (defthm operands-keep-low-bits
           (implies (and (natp i)
                         (integerp
                          (wraps-ev (or (wrapped-operand term i) term) a)))
                    (and (same-low-bits-p (to-signed (wraps-ev term a) (+ 1 i))
                                          (wraps-ev term a) i)
                         (same-low-bits-p
                          (wraps-ev (or (wrapped-operand term i) term) a)
                          (wraps-ev term a) i)))
           :rule-classes nil
           :hints (("Goal" :in-theory (enable same-low-bits-p
                                              bits-of-wider-to-signed)))))

  (local (defthm terms-keep-low-bits
           (implies (and (natp i) (wraps-ev (integer-operands-claim term i) a))
                    (same-low-bits-p
                     (wraps-ev (without-inner-wraps term i signed) a)
                     (wraps-ev term a) i))
           :hints (("Goal" :induct (without-inner-wraps term i signed)
                           :in-theory (disable wrapped-operand))
                   (and stable-under-simplificationp
                        '(:use operands-keep-low-bits)))))

  (local (in-theory (e/d (same-low-bits-p)
                         (terms-keep-low-bits without-inner-wraps
                                              integer-operands-claim))))

  (defthm bits-drops-inner-wraps
    (implies (wraps-ev (drop-inner-wraps-claim term) a)
             (equal (wraps-ev term a) (wraps-ev (drop-inner-wraps term) a)))
    :rule-classes ((:meta :trigger-fns (bits)))
    :hints (("Goal" :use (:instance terms-keep-low-bits (term (cadr term))
                                    (i (cadr (caddr term))) (signed nil)))))

  (local (defthm signed-by-low-bits
           (implies (and (same-low-bits-p y x i) (natp i)
                         (<= (- (expt 2 i)) y) (< y (expt 2 i)))
                    (equal (to-signed (bits x i 0) (+ 1 i)) y))
           :rule-classes nil
           :hints (("Goal" :use (:instance to-signed-of-bits-when-in-range
                                           (x y) (w (+ 1 i)))))))

  (defthm to-signed-of-bits-without-overflow
    (implies (wraps-ev (read-as-signed-claim term) a)
             (equal (wraps-ev term a) (wraps-ev (read-as-signed term) a)))
    :rule-classes ((:meta :trigger-fns (to-signed)))
    :hints (("Goal" :in-theory (disable same-low-bits-p)
                    :use ((:instance terms-keep-low-bits
                                     (term (cadr (cadr term)))
                                     (i (cadr (caddr (cadr term)))) (signed t))
                          (:instance signed-by-low-bits
                                     (x (wraps-ev (cadr (cadr term)) a))
                                     (y (wraps-ev (read-as-signed term) a))
                                     (i (cadr (caddr (cadr term))))))))))

(defthm bits-when-bvecp
  (implies (and (bvecp x (+ 1 i)) (natp i))
           (equal (bits x i 0) x)))

(defthm bits-of-+-of-*-of-bits
  (implies (and (<= i k) (natp i) (natp k)
                (integerp x) (integerp y) (integerp c))
           (equal (bits (+ y (* c (bits x k 0))) i 0)
                  (bits (+ y (* c x)) i 0)))
  :hints (("Goal" :use (:instance mod-of-wider-mod (i (+ 1 i)) (k (+ 1 k)))
                  :in-theory (union-theories
                              '(bits-is-mod natp power-type mod-type-is-integer)
                              (theory 'minimal-theory)))))

(local (in-theory (disable bits-is-mod bvecp)))

; Drops the wrap of X inside TERM, which is (+ Y (* C (bits x k 0))).
(defmacro def-inner-wrap (name variables term y c)
  `(defthm ,name
     (implies (and (<= i k) (natp i) (natp k)
                   ,@(pairlis-x1 'integerp (pairlis$ variables nil)))
              (equal (bits ,(subst '(bits x k 0) 'x term) i 0)
                     (bits ,term i 0)))
     :hints (("Goal" :use (:instance bits-of-+-of-*-of-bits (y ,y) (c ,c))
                     :in-theory (union-theories
                                 '(natp-of-bits times-minus-one)
                                 (theory 'ground-zero))))))

(def-inner-wrap bits-of-bits (x) x 0 1)
(def-inner-wrap bits-of-+-of-bits-1 (x y) (+ x y) y 1)
(def-inner-wrap bits-of-+-of-bits-2 (x y) (+ y x) y 1)
(def-inner-wrap bits-of-+-of-bits-3 (x y z) (+ y z x) (+ y z) 1)
(def-inner-wrap bits-of-+-of-bits-4 (x y z) (+ y x z) (+ y z) 1)
(def-inner-wrap bits-of-*-of-bits-1 (x c) (* x c) 0 c)
(def-inner-wrap bits-of-*-of-bits-2 (x c) (* c x) 0 c)
(def-inner-wrap bits-of-negated-bits (x) (- x) 0 -1)
(def-inner-wrap bits-of-+-of-negated-bits (x y) (+ y (- x)) y -1)
(def-inner-wrap bits-of-+-of-*-of-bits-2 (x y c) (+ (* c x) y) y c)

; Operators.

(in-theory (enable icmp= icmp/= icmp< icmp<= icmp> icmp>=
                   icmp-s< icmp-s<= icmp-s> icmp-s>= select
                   umin umax smin smax))

(defthm zext-is-bits
  (implies (and (posp from) (integerp to) (<= from to))
           (equal (zext a from to) (bits a (+ -1 from) 0)))
  :hints (("Goal" :in-theory (enable zext))))

(local (defthmd sign-by-size
         (implies (and (posp p) (natp a) (< a (* 2 p)))
                  (and (equal (floor a p) (if (< a p) 0 1))
                       (equal (mod a p) (if (< a p) a (- a p)))))))

(local (defthmd double-power
         (implies (integerp w) (equal (expt 2 w) (* 2 (expt 2 (+ -1 w)))))))

(defthmd to-signed-by-cases
  (implies (and (bvecp a w) (posp w))
           (equal (to-signed a w)
                  (if (< a (expt 2 (+ -1 w))) a (- a (expt 2 w)))))
  :hints (("Goal" :in-theory (set-difference-theories
                              (union-theories
                               '(to-signed bvecp logext logapp loghead imod
                                           expt2 power-type times-minus-one)
                               (theory 'ground-zero))
                              '(floor mod expt))
                  :use (double-power
                        (:instance sign-by-size (p (expt 2 (+ -1 w))))))))

; LLVM subtracts a constant by adding its two's complement.
(defthm bits-of-+-of-constant
  (implies (and (syntaxp (and (quotep c) (quotep i)))
                (equal least (to-signed c (+ 1 i)))
                (syntaxp (not (equal least c)))
                (natp i) (integerp c) (integerp x))
           (equal (bits (+ c x) i 0) (bits (+ least x) i 0)))
  :hints (("Goal" :use ((:instance bits-of-+-of-bits-1 (x c) (y x) (k i))
                        (:instance bits-of-+-of-bits-1 (x least) (y x) (k i)))
                  :in-theory (union-theories
                              '(bits-of-to-signed natp (:t to-signed))
                              (theory 'minimal-theory)))))

(defthm to-signed-when-not-negative
  (implies (and (bvecp a (+ -1 w)) (posp w))
           (equal (to-signed a w) a))
  :hints (("Goal" :in-theory (enable to-signed-by-cases bvecp-widens)
                  :cases ((bvecp a w)))))

(defthm sext-when-not-negative
  (implies (and (bvecp a (+ -1 from)) (posp from) (integerp to) (<= from to))
           (equal (sext a from to) a))
  :hints (("Goal" :in-theory (enable sext bvecp-widens))))

(defthm udiv-is-floor
  (implies (and (bvecp a w) (natp b) (posp w))
           (equal (udiv a b w) (floor a b)))
  :hints (("Goal" :in-theory (enable udiv bvecp)
                  :nonlinearp t)))

(defthm urem-is-mod
  (implies (and (bvecp a w) (posp b) (posp w))
           (equal (urem a b w) (mod a b)))
  :hints (("Goal" :in-theory (enable urem bvecp))))

(defthm shl-is-a-product
  (implies (and (< b w) (natp b) (integerp a))
           (equal (shl a b w) (bits (* (expt 2 b) a) (+ -1 w) 0)))
  :hints (("Goal" :in-theory (enable shl))))

(defthm lshr-is-floor
  (implies (and (< b w) (natp b) (bvecp a w))
           (equal (lshr a b w) (floor a (expt 2 b))))
  :hints (("Goal" :in-theory (enable lshr bvecp)
                  :nonlinearp t)))

(local (defthmd mask-is-mod
         (implies (and (natp n) (integerp x))
                  (equal (logand x (+ -1 (expt 2 n))) (mod x (expt 2 n))))))

(defthm logand-of-mask
  (implies (and (syntaxp (quotep mask))
                (equal n (integer-length mask))
                (equal mask (+ -1 (expt 2 n)))
                (posp n) (integerp x))
           (and (equal (logand x mask) (bits x (+ -1 n) 0))
                (equal (logand mask x) (bits x (+ -1 n) 0))))
  :hints (("Goal" :use (mask-is-mod (:instance bits-is-mod (i (+ -1 n))))
                  :in-theory (disable integer-length))))

; It follows lshr-is-floor, whose result would hide the lanes.
(defthm lshr-of-whole-lanes
  (implies (and (posp size) (equal count (/ b size))
                (natp count) (< count lanes) (natp lanes) (natp b)
                (<= (* lanes size) w) (< b w) (natp w))
           (equal (lshr (pack-lanes lanes size values) b w)
                  (pack-lanes (- lanes count) size (nthcdr count values))))
  :hints (("Goal" :use ((:instance logtail-of-whole-lanes (w size))
                        (:instance bvecp-of-pack-lanes (k w) (w size)))
                  :in-theory (e/d (logtail) (bvecp-of-pack-lanes)))))
