; Bit vectors.  A value of width w is a natural number below 2^w.

(in-package "ACL2")

(include-book "ihs/basic-definitions" :dir :system)
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (include-book "centaur/bitops/equal-by-logbitp" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

; X is a value of width K.
(defund bvecp (x k)
  (declare (xargs :guard (natp k)))
  (unsigned-byte-p k x))

(defthm natp-when-bvecp
  (implies (bvecp x k) (natp x))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable bvecp))))

(local (defthmd logand-commutes (equal (logand x y) (logand y x))))

(local (defthm mask-on-the-left
         (implies (natp n)
                  (equal (logand (+ -1 (ash 1 n)) x) (loghead n x)))
         :hints (("Goal" :in-theory (disable commutativity-of-logand)))))

(local (defthm mask-on-the-right
         (implies (natp n)
                  (equal (logand x (+ -1 (ash 1 n))) (loghead n x)))
         :hints (("Goal" :use (:instance logand-commutes (y (+ -1 (ash 1 n))))
                         :in-theory '(mask-on-the-left)))))

(local (defthm one-fits
         (implies (posp n) (unsigned-byte-p n 1))
         :hints (("Goal" :in-theory (enable* ihsext-recursive-redefs)))))

(local (defthm one-less-fits
         (implies (and (unsigned-byte-p n x) (not (equal x 0)))
                  (unsigned-byte-p n (+ -1 x)))
         :hints (("Goal" :in-theory (enable unsigned-byte-p)))))

(local (defthm power-is-positive
         (implies (natp n) (posp (ash 1 n)))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable* ihsext-inductions
                                             ihsext-recursive-redefs)))))

(local (defthm loghead-of-no-bits
         (implies (<= w 0) (equal (loghead w x) 0))
         :hints (("Goal" :in-theory (enable* ihsext-recursive-redefs)))))

(defmacro word-p (x) `(and (<= 0 ,x) (< ,x ,(expt 2 60))))
(defmacro the-word (x) `(the (unsigned-byte 60) ,x))

(local (defthmd word-range
         (equal (unsigned-byte-p 60 x) (and (integerp x) (word-p x)))
         :hints (("Goal" :in-theory (enable unsigned-byte-p)))))

; The low W bits of X.  Most values fit a machine word, and then nothing is
; allocated.
(defun low-bits (x w)
  (declare (xargs :guard (and (integerp x) (natp w))
                  :guard-hints (("Goal" :use word-range))))
  (mbe :logic (loghead w x)
       :exec (cond ((not (word-p x))
                    (if (eql w 64)
                        (logand x #xffffffffffffffff)
                      (logand x (1- (ash 1 w)))))
                   ((< w 60)
                    (let ((limit (ash 1 (the (integer 0 59) w))))
                      (declare (type (unsigned-byte 60) limit))
                      (the-word (logand (the-word x) (the-word (1- limit))))))
                   (t x))))

; Bits I down to J of the integer X, in two's complement.
(defund bits (x i j)
  (declare (xargs :guard (and (integerp x) (natp i) (natp j))))
  (mbe :logic (loghead (- (1+ i) j) (logtail j x))
       :exec (cond ((eql j 0) (low-bits x (1+ i)))
                   ((< i j) 0)
                   (t (low-bits (ash x (- j)) (- (1+ i) j))))))

; X, of width W, with bits I down to J replaced by Y.
(defund setbits (x w i j y)
  (declare (xargs :guard (and (natp x) (natp w) (natp i) (natp j) (<= j i)
                              (integerp y))
                  :guard-hints ((logbitp-reasoning))))
  (mbe :logic (loghead w (logapp j x (logapp (- (1+ i) j) y
                                             (logtail (1+ i) x))))
       :exec (let ((change (low-bits (logxor (ash x (- j)) y) (- (1+ i) j))))
               (low-bits (logxor x (ash change j)) w))))

; The integer that X, of width W, stands for in two's complement.
(defund to-signed (x w)
  (declare (xargs :guard (and (integerp x) (posp w))
                  :guard-hints ((logbitp-reasoning))))
  (mbe :logic (logext w x)
       :exec (if (logbitp (1- w) x)
                 (logior x (ash -1 w))
               (low-bits x w))))

; LANES values of width W side by side, the first in the lowest bits.
(defund pack-lanes (lanes w values)
  (declare (xargs :guard (and (natp lanes) (natp w) (true-listp values))))
  (if (zp lanes)
      0
    (logapp w (ifix (car values)) (pack-lanes (1- lanes) w (cdr values)))))

(defthm natp-of-bits (natp (bits x i j)) :rule-classes :type-prescription)

(defthm natp-of-pack-lanes
  (natp (pack-lanes lanes w values))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable pack-lanes))))

(defthmd bvecp-widens
  (implies (and (bvecp x w) (<= w k) (integerp k))
           (bvecp x k))
  :hints (("Goal" :in-theory (enable bvecp unsigned-byte-p)
                  :use (:instance expt-is-weakly-increasing-for-base>1
                                  (r 2) (i w) (j k)))))

(local (in-theory (enable bvecp bits setbits pack-lanes)))

(local (defthm loghead-fits
         (implies (and (natp k) (<= w k))
                  (unsigned-byte-p k (loghead w x)))
         :hints (("Goal" :cases ((natp w))
                         :in-theory (enable* ihsext-recursive-redefs)))))

(local (defthm pack-lanes-fits
         (implies (and (natp w) (natp lanes))
                  (unsigned-byte-p (* lanes w) (pack-lanes lanes w values)))))

(defthm bvecp-of-bits
  (implies (and (natp k) (<= (- (1+ i) j) k))
           (bvecp (bits x i j) k)))

(defthm bits-of-to-signed
  (implies (and (equal w (+ 1 i)) (natp i))
           (equal (bits (to-signed x w) i 0) (bits x i 0)))
  :hints (("Goal" :in-theory (enable to-signed))))

(defthm bvecp-of-setbits
  (implies (and (natp k) (<= w k))
           (bvecp (setbits x w i j y) k)))

(defthm bvecp-of-pack-lanes
  (implies (and (natp k) (natp w) (natp lanes) (<= (* lanes w) k))
           (bvecp (pack-lanes lanes w values) k))
  :hints (("Goal" :use (:instance bvecp-widens (x (pack-lanes lanes w values))
                                  (w (* lanes w))))))

(defthm bvecp-of-logand
  (implies (or (bvecp a k) (bvecp b k))
           (bvecp (logand a b) k)))

(defthm bvecp-of-logior
  (implies (and (bvecp a k) (bvecp b k))
           (bvecp (logior a b) k)))

(defthm bvecp-of-logxor
  (implies (and (bvecp a k) (bvecp b k))
           (bvecp (logxor a b) k)))

(defthm natp-of-bitwise-operations
  (implies (and (natp a) (natp b))
           (and (natp (logand a b)) (natp (logior a b)) (natp (logxor a b))))
  :rule-classes
  ((:type-prescription
    :corollary (implies (and (natp a) (natp b)) (natp (logand a b))))
   (:type-prescription
    :corollary (implies (and (natp a) (natp b)) (natp (logior a b))))
   (:type-prescription
    :corollary (implies (and (natp a) (natp b)) (natp (logxor a b))))))
