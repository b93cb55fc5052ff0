; Rules that turn bit-vector operations into arithmetic.
;
; In the normal form a comparison is an if, and a sum or product is wrapped by
; one outermost bits, which goes away when the value is known to fit.

(in-package "ACL2")

(include-book "operators")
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

(defthm bits-when-bvecp
  (implies (and (bvecp x (+ 1 i)) (natp i))
           (equal (bits x i 0) x)))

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

(local (defthmd times-minus-one
         (equal (* -1 x) (- x))))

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
