; The arithmetic behind the steps of ties.  Other books include this locally.

(in-package "ACL2")

(include-book "operators")

;;; Ranges of products, quotients and shifts

(encapsulate ()
  (local (include-book "arithmetic-5/top" :dir :system))

  (defthmd tie-power-type
    (implies (<= 0 n) (posp (expt 2 n)))
    :rule-classes :type-prescription)

  (defthmd tie-power-grows
    (implies (and (integerp i) (integerp j) (<= i j))
             (<= (expt 2 i) (expt 2 j))))

  (defthm tie-product-grows
    (implies (and (integerp x) (integerp y) (integerp c) (<= x y))
             (if (<= 0 c) (<= (* c x) (* c y)) (<= (* c y) (* c x))))
    :rule-classes nil)

  (defthmd tie-products-commute
    (and (equal (* x (- y)) (- (* x y)))
         (equal (* (- x) y) (- (* x y)))
         (equal (* x (* y z)) (* y (* x z)))
         (equal (* -1 x) (- x))))

  (defthmd tie-sum-cancels (equal (+ x (- x) y) (fix y)))

  (defthm tie-integer-combination
    (implies (and (integerp c) (integerp x) (integerp y)) (integerp (+ (* c x) y)))
    :rule-classes nil)

  (defthmd tie-left-shift
    (implies (and (integerp x) (natp n))
             (equal (ash x n) (* x (expt 2 n)))))

  (defthmd tie-right-shift
    (implies (and (integerp x) (natp n))
             (equal (ash x (- n)) (floor x (expt 2 n)))))

  (defthmd tie-division-by-zero
    (and (equal (floor x 0) 0) (equal (truncate x 0) 0)))

  (defthmd tie-division-of-naturals
    (implies (and (natp x) (natp y))
             (and (equal (truncate x y) (floor x y))
                  (equal (rem x y) (mod x y)))))

  (defthmd tie-truncate-by-signs
    (implies (and (integerp x) (integerp y))
             (equal (truncate x y)
                    (if (iff (< x 0) (< y 0))
                        (floor (abs x) (abs y))
                      (- (floor (abs x) (abs y)))))))

  (defthmd tie-exact-quotient
    (implies (and (integerp n) (posp d))
             (and (equal (truncate (* d n) d) n)
                  (equal (floor (* d n) d) n))))

  (defthmd tie-loghead-type (natp (loghead w x)) :rule-classes :type-prescription)

  (defthmd tie-wraps-of-arithmetic
    (implies (and (integerp x) (integerp y) (natp w))
             (and (equal (loghead w (+ (loghead w x) y)) (loghead w (+ x y)))
                  (equal (loghead w (+ y (loghead w x))) (loghead w (+ y x)))
                  (equal (loghead w (- (loghead w x))) (loghead w (- x)))
                  (equal (loghead w (- y (loghead w x))) (loghead w (- y x)))
                  (equal (loghead w (* (loghead w x) y)) (loghead w (* x y)))
                  (equal (loghead w (* y (loghead w x))) (loghead w (* y x)))))
    :hints (("Goal" :in-theory (enable loghead))))

  (defthmd tie-mask-is-loghead
    (implies (natp w) (equal (+ -1 (expt 2 w)) (loghead w -1)))
    :hints (("Goal" :in-theory (enable loghead))))

  (defthmd tie-loghead-by-floor
    (implies (integerp x)
             (equal (loghead 64 x) (- x (* (expt 2 64) (floor x (expt 2 64))))))
    :hints (("Goal" :in-theory (enable loghead mod))))

  (local (defthm wrap-of-multiple
           (implies (and (integerp n) (unsigned-byte-p 64 m))
                    (let ((a (- m (* (expt 2 64) n))))
                      (and (integerp a) (equal (loghead 64 a) m))))
           :rule-classes nil
           :hints (("Goal" :in-theory (enable loghead)))))

  (defthm tie-wrap-by-difference
    (implies (and (integerp (/ (- m a) (expt 2 64)))
                  (unsigned-byte-p 64 m) (acl2-numberp a))
             (and (integerp a) (equal (loghead 64 a) m)))
    :rule-classes nil
    :hints (("Goal" :use (:instance wrap-of-multiple (n (/ (- m a) (expt 2 64))))
                    :in-theory (disable loghead))))

  (defthm tie-mod-range
    (implies (and (natp x) (posp y))
             (and (natp (mod x y)) (<= (mod x y) x) (< (mod x y) y)))
    :rule-classes nil)

  (defthm tie-rem-range
    (implies (and (integerp x) (integerp y) (not (equal y 0)))
             (and (integerp (rem x y))
                  (< (abs (rem x y)) (abs y))
                  (implies (<= 0 x) (<= 0 (rem x y)))))
    :rule-classes nil)

  (defthm tie-floor-brackets
    (implies (and (integerp x) (posp y))
             (and (<= (* y (floor x y)) x)
                  (< x (* y (+ 1 (floor x y))))))
    :rule-classes nil)

  (defthm tie-floor-range
    (implies (and (integerp x) (posp y))
             (and (<= (min 0 x) (floor x y)) (<= (floor x y) (max 0 x))))
    :rule-classes nil
    :hints (("Goal" :nonlinearp t))))

; Linear arithmetic, with every other operation closed.
(deftheory tie-linear-theory
  (union-theories '(tie-power-type)
                  (set-difference-theories
                   (theory 'ground-zero)
                   '(floor mod truncate rem ash expt integer-length logcount
                           binary-logand binary-logior binary-logxor lognot
                           car-cdr-elim (:e tau-system)))))

(encapsulate ()
  (local (in-theory (theory 'tie-linear-theory)))

  (defthmd tie-power-exceeds
    (implies (natp w) (< w (expt 2 w)))
    :rule-classes :linear
    :hints (("Goal" :in-theory (enable expt))))

  (defthmd tie-extremes
    (and (equal (< (min x y) z) (or (< x z) (< y z)))
         (equal (< z (max x y)) (or (< z x) (< z y)))))

  (defthmd tie-max-type
    (implies (and (natp x) (natp y)) (natp (max x y)))
    :rule-classes :type-prescription)

  (local (defthm wrapped-operands
           (implies (and (integerp x) (integerp y) (natp w))
                    (let ((m (loghead w x)) (n (loghead w y)))
                      (and (equal (loghead w (+ x y)) (loghead w (+ m n)))
                           (equal (loghead w (- x y)) (loghead w (- m n)))
                           (equal (loghead w (* x y)) (loghead w (* m n))))))
           :rule-classes nil
           :hints (("Goal" :in-theory '(tie-wraps-of-arithmetic tie-loghead-type)))))

  (defthm tie-congruent-operands
    (implies (and (integerp m) (integerp n) (integerp x) (integerp y) (natp w)
                  (equal (loghead w m) (loghead w x))
                  (equal (loghead w n) (loghead w y)))
             (and (equal (loghead w (+ m n)) (loghead w (+ x y)))
                  (equal (loghead w (- m n)) (loghead w (- x y)))
                  (equal (loghead w (* m n)) (loghead w (* x y)))))
    :rule-classes nil
    :hints (("Goal" :in-theory nil
                    :use (wrapped-operands
                          (:instance wrapped-operands (x m) (y n))))))

  (defthm tie-product-range
    (implies (and (integerp x) (integerp x-low) (integerp x-high)
                  (integerp y) (integerp y-low) (integerp y-high)
                  (<= x-low x) (<= x x-high) (<= y-low y) (<= y y-high))
             (let ((p (* x-low y-low)) (q (* x-low y-high))
                   (r (* x-high y-low)) (s (* x-high y-high)))
               (and (implies (and (<= low p) (<= low q) (<= low r) (<= low s))
                             (<= low (* x y)))
                    (implies (and (<= p high) (<= q high) (<= r high) (<= s high))
                             (<= (* x y) high)))))
    :rule-classes nil
    :hints (("Goal"
             :use ((:instance tie-product-grows (c y) (x x-low) (y x))
                   (:instance tie-product-grows (c y) (y x-high))
                   (:instance tie-product-grows (c x-low) (x y-low))
                   (:instance tie-product-grows (c x-low) (x y) (y y-high))
                   (:instance tie-product-grows (c x-high) (x y-low))
                   (:instance tie-product-grows (c x-high) (x y) (y y-high))))))

  ; Compares quotients by comparing X / Y with U / V.
  (local (defthm floor-grows
           (implies (and (integerp x) (posp y) (integerp u) (posp v) (<= x u)
                         (or (and (<= 0 u) (<= v y)) (and (<= x 0) (<= y v))))
                    (<= (floor x y) (floor u v)))
           :rule-classes nil
           :hints (("Goal"
                    :use (tie-floor-brackets
                          (:instance tie-floor-brackets (x u) (y v))
                          (:instance tie-product-grows
                                     (c y) (x (+ 1 (floor u v))) (y (floor x y)))
                          (:instance tie-product-grows
                                     (c v) (x (+ 1 (floor u v))) (y (floor x y)))
                          (:instance tie-product-grows (c (floor x y)) (x v))
                          (:instance tie-product-grows (c (floor x y)) (x y) (y v))
                          tie-floor-range
                          (:instance tie-floor-range (x u) (y v)))))))

  (defthm tie-quotient-range
    (implies (and (natp x) (natp y) (natp high) (posp least)
                  (<= x high) (or (equal y 0) (<= least y)))
             (and (<= 0 (floor x y))
                  (<= (floor x y) (floor high least))
                  (<= (floor x y) x)))
    :rule-classes nil
    :hints (("Goal" :in-theory (enable tie-division-by-zero)
                    :use (tie-floor-range
                          (:instance tie-floor-range (x high) (y least))
                          (:instance floor-grows (u high) (v least))))))

  (local (defthm truncate-shrinks
           (implies (and (integerp x) (integerp y))
                    (<= (abs (truncate x y)) (abs x)))
           :rule-classes nil
           :hints (("Goal" :in-theory (enable tie-truncate-by-signs)
                           :use (:instance tie-quotient-range (x (abs x))
                                           (y (abs y)) (high (abs x)) (least 1))))))

  (defthm tie-truncate-magnitude
    (implies (and (integerp x) (integerp y) (<= low x) (<= x high))
             (let ((most (max (abs low) (abs high))))
               (and (<= (- most) (truncate x y)) (<= (truncate x y) most))))
    :rule-classes nil
    :hints (("Goal" :use truncate-shrinks)))

  (defthm tie-rem-magnitude
    (implies (and (integerp x) (integerp y) (integerp low) (integerp high)
                  (not (equal y 0)) (<= low y) (<= y high))
             (let ((most (- (max (abs low) (abs high)) 1)))
               (and (integerp (rem x y))
                    (<= (- most) (rem x y)) (<= (rem x y) most)
                    (implies (<= 0 x) (<= 0 (rem x y))))))
    :rule-classes nil
    :hints (("Goal" :use tie-rem-range)))

  (local (defthm truncate-between
           (implies (and (integerp x) (natp y) (integerp low) (natp high)
                         (<= low 0) (<= low x) (<= x high)
                         (posp least) (or (equal y 0) (<= least y)))
                    (and (<= (truncate low least) (truncate x y))
                         (<= (truncate x y) (truncate high least))))
           :rule-classes nil
           :hints (("Goal"
                    :in-theory (enable tie-truncate-by-signs)
                    :use (tie-quotient-range
                          (:instance tie-quotient-range (x (- x)) (high (- low)))
                          (:instance tie-floor-range (x high) (y least))
                          (:instance tie-floor-range (x (- low)) (y least)))))))

  (defthm tie-truncate-range
    (implies (and (integerp x) (integerp y) (integerp low) (integerp high)
                  (<= low x) (<= x high) (natp least) (<= least y))
             (and (<= (truncate (min 0 low) (max 1 least)) (truncate x y))
                  (<= (truncate x y) (truncate (max 0 high) (max 1 least)))))
    :rule-classes nil
    :hints (("Goal" :use (:instance truncate-between (low (min 0 low))
                                    (high (max 0 high)) (least (max 1 least))))))

  (defthm tie-right-shift-range
    (implies (and (integerp x) (natp n) (integerp low) (natp high) (natp least)
                  (<= low 0) (<= low x) (<= x high) (<= least n))
             (and (<= (ash low (- least)) (ash x (- n)))
                  (<= (ash x (- n)) (ash high (- least)))))
    :rule-classes nil
    :hints (("Goal" :in-theory (enable tie-right-shift)
                    :use ((:instance tie-power-grows (i least) (j n))
                          (:instance floor-grows (y (expt 2 n))
                                     (u high) (v (expt 2 least)))
                          (:instance floor-grows (x low) (y (expt 2 least))
                                     (u x) (v (expt 2 n))))))))

;;; Wrapping and bitwise operations

(encapsulate ()
  (local (include-book "arithmetic/top" :dir :system))
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))

  (defthmd tie-bits-is-loghead
    (equal (bits x i 0) (loghead (+ 1 i) x))
    :hints (("Goal" :in-theory (enable bits))))

  (local (defthm wraps-fit
           (and (implies (natp w) (unsigned-byte-p w (loghead w x)))
                (implies (posp w) (signed-byte-p w (logext w x))))
           :rule-classes nil
           :hints (("Goal" :in-theory (disable signed-byte-p unsigned-byte-p)))))

  (defthmd tie-loghead-range
    (implies (natp w) (< (loghead w x) (expt 2 w)))
    :rule-classes :linear
    :hints (("Goal" :use wraps-fit
                    :in-theory '(unsigned-byte-p integer-range-p natp))))

  (defthmd tie-logext-range
    (implies (posp w)
             (and (<= (- (expt 2 (+ -1 w))) (logext w x))
                  (< (logext w x) (expt 2 (+ -1 w)))))
    :rule-classes :linear
    :hints (("Goal" :use wraps-fit
                    :in-theory '(signed-byte-p integer-range-p posp))))

  (defthmd tie-loghead-in-range
    (implies (and (natp w) (natp x) (< x (expt 2 w)))
             (equal (loghead w x) x)))

  (defthmd tie-logext-in-range
    (implies (and (posp w) (integerp x)
                  (<= (- (expt 2 (+ -1 w))) x) (< x (expt 2 (+ -1 w))))
             (equal (logext w x) x)))

  (defthmd tie-nested-wraps
    (implies (posp w)
             (and (implies (and (integerp v) (<= w v))
                           (equal (loghead w (loghead v x)) (loghead w x)))
                  (equal (loghead w (logext w x)) (loghead w x))
                  (equal (logext w (loghead w x)) (logext w x)))))

  (defthmd tie-wraps-of-bitwise
    (and (equal (logand (loghead w x) (loghead w y)) (loghead w (logand x y)))
         (equal (logior (loghead w x) (loghead w y)) (loghead w (logior x y)))
         (equal (logxor (loghead w x) (loghead w y)) (loghead w (logxor x y)))))

  (local (defthmd flip-is-lognot (equal (logxor x -1) (lognot x))))

  (defthmd tie-wrap-of-not
    (implies (natp w)
             (equal (logxor (loghead w x) (+ -1 (expt 2 w)))
                    (loghead w (lognot x))))
    :hints (("Goal" :in-theory '(tie-mask-is-loghead tie-wraps-of-bitwise
                                 flip-is-lognot))))

  (defthm tie-logand-range
    (and (implies (natp x) (and (<= 0 (logand x y)) (<= (logand x y) x)))
         (implies (natp y) (and (<= 0 (logand x y)) (<= (logand x y) y))))
    :rule-classes nil)

  (defthm tie-bitwise-range
    (implies (and (signed-byte-p n x) (signed-byte-p n y))
             (and (signed-byte-p n (logand x y))
                  (signed-byte-p n (logior x y))
                  (signed-byte-p n (logxor x y))))
    :rule-classes nil
    :hints (("Goal" :in-theory (disable signed-byte-p))))

  (local (in-theory (disable signed-byte-p unsigned-byte-p)))
  (local (in-theory (enable* ihsext-inductions ihsext-recursive-redefs)))

  (defthm tie-length-suffices
    (implies (and (integerp x) (integerp n) (< (integer-length x) n))
             (signed-byte-p n x))
    :rule-classes nil
    :hints (("Goal" :induct (logext n x))))

  (defthm tie-count-ranges
    (implies (unsigned-byte-p w x)
             (and (<= (logcount x) w) (<= (integer-length x) w)))
    :rule-classes nil
    :hints (("Goal" :induct (loghead w x))))

  (local (defthm lowest-bit-exists
           (implies (and (integerp x) (not (equal x 0)))
                    (not (equal (logand x (+ 1 (lognot x))) 0)))
           :rule-classes nil
           :hints (("Goal" :induct (integer-length x)))))

  (defthm tie-lowest-bit
    (implies (posp x) (posp (integer-length (logand x (- x)))))
    :rule-classes nil
    :hints (("Goal" :use (lowest-bit-exists (:instance tie-logand-range (y (- x))))
                    :expand (integer-length (logand x (- x)))
                    :in-theory (union-theories '(lognot)
                                               (theory 'ground-zero))))))

; Writes models with LOGHEAD and LOGEXT, and drops those that change nothing.
(deftheory tie-wrap-theory
  (union-theories '(tie-bits-is-loghead to-signed tie-loghead-type (:t logext)
                    tie-loghead-range tie-logext-range tie-power-exceeds
                    tie-loghead-in-range tie-logext-in-range tie-nested-wraps
                    tie-wraps-of-arithmetic tie-wraps-of-bitwise tie-wrap-of-not
                    tie-division-by-zero tie-sum-cancels fold-consts-in-+)
                  (theory 'tie-linear-theory)))

(deftheory tie-comparisons
  '(icmp= icmp/= icmp< icmp<= icmp> icmp>= icmp-s< icmp-s<= icmp-s> icmp-s>=))

(local (in-theory (theory 'tie-wrap-theory)))

(defthm tie-signed-bits-differ
  (implies (and (signed-byte-p w x) (signed-byte-p w y) (not (equal x y)))
           (not (equal (loghead w x) (loghead w y))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance tie-nested-wraps (v w))
                        (:instance tie-nested-wraps (v w) (x y)))
                  :in-theory (disable tie-nested-wraps))))

(local (defthm signed-between
         (implies (and (integerp x) (integerp low) (integerp high) (natp n)
                       (<= low x) (<= x high)
                       (<= (integer-length low) n) (<= (integer-length high) n))
                  (signed-byte-p (+ 1 n) x))
         :rule-classes nil
         :hints (("Goal" :use ((:instance tie-length-suffices (x low) (n (+ 1 n)))
                               (:instance tie-length-suffices
                                          (x high) (n (+ 1 n))))))))

(defmacro tie-longest (a b c d)
  `(max (max (integer-length ,a) (integer-length ,b))
        (max (integer-length ,c) (integer-length ,d))))

(local (defthm longest-is-longest
         (let ((n (tie-longest a b c d)))
           (and (natp n) (<= (integer-length a) n) (<= (integer-length b) n)
                (<= (integer-length c) n) (<= (integer-length d) n)))
         :rule-classes nil))

(defthm tie-bitwise-between
  (implies (and (integerp x) (integerp x-low) (integerp x-high)
                (integerp y) (integerp y-low) (integerp y-high)
                (<= x-low x) (<= x x-high) (<= y-low y) (<= y y-high))
           (let ((n (+ 1 (tie-longest x-low x-high y-low y-high))))
             (and (signed-byte-p n (logand x y))
                  (signed-byte-p n (logior x y))
                  (signed-byte-p n (logxor x y)))))
  :rule-classes nil
  :hints (("Goal"
           :in-theory nil
           :use ((:instance longest-is-longest
                            (a x-low) (b x-high) (c y-low) (d y-high))
                 (:instance tie-bitwise-range
                            (n (+ 1 (tie-longest x-low x-high y-low y-high))))
                 (:instance signed-between (low x-low) (high x-high)
                            (n (tie-longest x-low x-high y-low y-high)))
                 (:instance signed-between (x y) (low y-low) (high y-high)
                            (n (tie-longest x-low x-high y-low y-high)))))))

(defthm tie-counts-fit
  (implies (and (posp w) (unsigned-byte-p w x))
           (and (natp (ctpop x w)) (<= (ctpop x w) w)
                (natp (ctlz x w)) (<= (ctlz x w) w)
                (natp (cttz x w)) (<= (cttz x w) w)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ctpop ctlz cttz)
                  :use (tie-count-ranges tie-lowest-bit
                        (:instance tie-logand-range (y (- x)))
                        (:instance tie-count-ranges (x (logand x (- x))))))))
