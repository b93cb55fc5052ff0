; Memory is a typed record of bytes: unwritten bytes are 0, zeros are not
; stored, and reads and writes obey the usual laws as equalities.

(in-package "ACL2")

(include-book "memory")
(local (include-book "trie-rules"))
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (include-book "centaur/bitops/equal-by-logbitp" :dir :system))
(local (in-theory (disable unsigned-byte-p)))

; N bytes from A share none with K bytes from B.
(defun ranges-disjoint-p (n a k b)
  (declare (xargs :guard (and (natp n) (natp a) (natp k) (natp b))))
  (or (<= (+ a n) b) (<= (+ b k) a)))

; Bytes within a word.

(local (defund set-byte (offset byte word)
         (setbits word 64 (+ 7 (* 8 offset)) (* 8 offset) byte)))

(local (defund get-byte (offset word)
         (loghead 8 (logtail (* 8 offset) word))))

(local (defthm set-byte-fits
         (unsigned-byte-p 64 (set-byte offset byte word))
         :hints (("Goal" :in-theory (enable set-byte setbits)))))

(local (defmacro def-byte-law (name law)
         `(defthm ,name
            (implies (and (natp i) (< i 8)) ,law)
            :hints (("Goal" :in-theory (enable set-byte get-byte setbits))
                    (logbitp-reasoning)))))

(local (def-byte-law get-byte-of-same
         (equal (get-byte i (set-byte i a word)) (loghead 8 a))))

(local (def-byte-law get-byte-of-other
         (implies (and (natp j) (or (< i j) (< j i)))
                  (equal (get-byte i (set-byte j a word)) (get-byte i word)))))

(local (def-byte-law set-byte-of-same
         (equal (set-byte i a (set-byte i b word)) (set-byte i a word))))

(local (def-byte-law set-byte-of-other
         (implies (and (natp j) (or (< i j) (< j i)))
                  (equal (set-byte i a (set-byte j b word))
                         (set-byte j b (set-byte i a word))))))

; As logbitp-reasoning would take apart a disequality of I and J.
(local (defthm other-byte-laws
         (implies (and (natp i) (< i 8) (natp j) (not (equal i j)))
                  (and (equal (get-byte i (set-byte j b word)) (get-byte i word))
                       (equal (set-byte i a (set-byte j b word))
                              (set-byte j b (set-byte i a word)))))
         :hints (("Goal" :use (get-byte-of-other set-byte-of-other)
                         :in-theory (disable set-byte-of-other)))))

(local (def-byte-law set-byte-of-get-byte
         (equal (set-byte i (get-byte i word) word) (loghead 64 word))))

(local (def-byte-law set-byte-of-loghead
         (equal (set-byte i (loghead 8 a) word) (set-byte i a word))))

(local (defthm offset-bound
         (< (loghead 3 address) 8)
         :rule-classes :linear
         :hints (("Goal" :use (:theorem (unsigned-byte-p 3 (loghead 3 address))))
                 ("Subgoal 2" :expand (unsigned-byte-p 3 (loghead 3 address))))))

(local (defthmd bytes-in-words
         (let ((index (logtail 3 (nfix a)))
               (offset (loghead 3 (nfix a))))
           (and (equal (rd-byte a mem) (get-byte offset (trie-word index mem)))
                (equal (wr-byte a byte mem)
                       (set-trie-word
                        index (set-byte offset byte (trie-word index mem))
                        mem))))
         :hints (("Goal" :in-theory (enable rd-byte wr-byte rd-piece get-byte
                                            wr-piece-is-setbits set-byte)))))

; One byte.

(encapsulate ()
  (local (in-theory (enable bytes-in-words)))

  (defthm unsigned-byte-p-of-rd-byte
    (unsigned-byte-p 8 (rd-byte a mem))
    :hints (("Goal" :in-theory (enable get-byte))))

  (defthm rd-byte-of-nil
    (equal (rd-byte a nil) 0)
    :hints (("Goal" :in-theory (enable get-byte))))

  (defthm rd-byte-of-wr-byte
    (implies (and (natp a) (natp b))
             (equal (rd-byte a (wr-byte b byte mem))
                    (if (equal a b) (loghead 8 byte) (rd-byte a mem))))
    :hints (("Goal" :use (:instance equal-by-head-and-tail (n 3) (i a) (j b))
                    :cases ((equal (logtail 3 a) (logtail 3 b))))))

  (defthm wr-byte-of-wr-byte-same
    (equal (wr-byte a x (wr-byte a y mem)) (wr-byte a x mem)))

  (defthm wr-byte-of-wr-byte-other
    (implies (and (natp a) (natp b) (not (equal a b)))
             (equal (wr-byte a x (wr-byte b y mem))
                    (wr-byte b y (wr-byte a x mem))))
    :rule-classes ((:rewrite :loop-stopper ((a b wr-byte))))
    :hints (("Goal" :use (:instance equal-by-head-and-tail (n 3) (i a) (j b))
                    :cases ((equal (logtail 3 a) (logtail 3 b))))))

  (defthm wr-byte-of-rd-byte
    (equal (wr-byte a (rd-byte a mem) mem) mem))

  (defthmd wr-byte-of-loghead
    (equal (wr-byte a (loghead 8 byte) mem) (wr-byte a byte mem))))

(local (in-theory (e/d (rd.n wr.n) (wr-byte-of-wr-byte-other))))

(local (defthm wr-byte-of-logapp
         (equal (wr-byte a (logapp 8 low high) mem) (wr-byte a low mem))
         :hints (("Goal" :use ((:instance wr-byte-of-loghead (byte low))
                               (:instance wr-byte-of-loghead
                                          (byte (logapp 8 low high))))))))

(local (defthm wr-byte-of-ifix
         (equal (wr-byte a (ifix byte) mem) (wr-byte a byte mem))
         :hints (("Goal" :use (wr-byte-of-loghead
                               (:instance wr-byte-of-loghead
                                          (byte (ifix byte))))))))

; Reads.

(defthm rd.n-of-nil
  (equal (rd.n n a nil) 0))

(defthm bvecp-of-rd.n
  (implies (and (natp n) (natp k) (<= (* 8 n) k))
           (bvecp (rd.n n a mem) k))
  :hints (("Goal" :in-theory (e/d (bvecp) (rd.n))
                  :use (:instance bvecp-widens (x (rd.n n a mem)) (w (* 8 n))))))

(defthm rd.n-bound
  (implies (and (syntaxp (quotep n)) (natp n))
           (< (rd.n n a mem) (expt 2 (* 8 n))))
  :rule-classes ((:linear :trigger-terms ((rd.n n a mem))))
  :hints (("Goal" :use (:instance unsigned-byte-p-of-rd.n (address a))
                  :in-theory '(unsigned-byte-p integer-range-p))))

(local (defthm rd-byte-of-wr.n-elsewhere
         (implies (and (natp a) (natp b) (natp k) (ranges-disjoint-p 1 a k b))
                  (equal (rd-byte a (wr.n k b value mem)) (rd-byte a mem)))))

(defthm rd.n-of-wr.n-disjoint
  (implies (and (ranges-disjoint-p n a k b) (natp n) (natp a) (natp k) (natp b))
           (equal (rd.n n a (wr.n k b value mem)) (rd.n n a mem)))
  :hints (("Goal" :induct (rd.n n a mem))))

(local (defthm byte-then-the-rest
         (implies (natp j)
                  (equal (logapp 8 x (loghead j (logtail 8 x)))
                         (loghead (+ 8 j) x)))
         :hints ((logbitp-reasoning))))

(local (defun read-in-write (n k a value mem)
         (if (zp n)
             (list k a value mem)
           (read-in-write (1- n) (1- k) (1+ a) (logtail 8 value)
                          (wr-byte a value mem)))))

(local (defthm rd.n-of-wr.n-prefix
         (implies (and (natp n) (natp k) (<= n k) (natp a))
                  (equal (rd.n n a (wr.n k a value mem)) (loghead (* 8 n) value)))
         :hints (("Goal" :induct (read-in-write n k a value mem)
                         :expand ((wr.n k a value mem)
                                  (:free (mem) (rd.n n a mem)))))))

(defthm rd.n-of-wr.n-within
  (implies (and (<= b a) (<= (+ a n) (+ b k))
                (natp n) (natp a) (natp k) (natp b) (integerp value))
           (equal (rd.n n a (wr.n k b value mem))
                  (bits value (+ -1 (* 8 n) (* 8 (- a b))) (* 8 (- a b)))))
  :hints (("Goal" :in-theory (e/d (bits) (rd.n wr.n))
                  :use (:instance wr.n-split (n k) (k (- a b)) (address b)))))

(defthm rd.n-of-wr.n-same
  (implies (and (natp n) (natp a))
           (equal (rd.n n a (wr.n n a value mem))
                  (bits value (+ -1 (* 8 n)) 0)))
  :hints (("Goal" :in-theory (e/d (bits) (rd.n wr.n)))))

; Writes.

(defthm wr.n-of-rd.n
  (equal (wr.n n a (rd.n n a mem) mem) mem))

(defthm wr.n-of-0-in-nil
  (equal (wr.n n a 0 nil) nil)
  :hints (("Goal" :use (:instance wr.n-of-rd.n (mem nil))
                  :in-theory '(rd.n-of-nil))))

(local (defthm wr-byte-of-wr.n-elsewhere
         (implies (and (natp a) (natp b) (natp k) (ranges-disjoint-p 1 a k b))
                  (equal (wr-byte a byte (wr.n k b value mem))
                         (wr.n k b value (wr-byte a byte mem))))
         :hints (("Goal" :in-theory (enable wr-byte-of-wr-byte-other)
                         :induct (wr.n k b value mem)))))

(local (defun write-twice (n a x y mem)
         (if (zp n)
             (list a x y mem)
           (write-twice (1- n) (1+ a) (logtail 8 x) (logtail 8 y)
                        (wr-byte a x mem)))))

(defthm wr.n-of-wr.n-same
  (implies (natp a)
           (equal (wr.n n a x (wr.n n a y mem)) (wr.n n a x mem)))
  :hints (("Goal" :induct (write-twice n a x y mem)
                  :expand (:free (value mem) (wr.n n a value mem)))))

(defthm wr.n-of-wr.n-disjoint
  (implies (and (ranges-disjoint-p n a k b) (natp n) (natp a) (natp k) (natp b))
           (equal (wr.n n a x (wr.n k b y mem))
                  (wr.n k b y (wr.n n a x mem))))
  :rule-classes ((:rewrite :loop-stopper ((a b wr.n))))
  :hints (("Goal" :induct (wr.n n a x mem)
                  :expand (:free (mem) (wr.n n a x mem)))))

; Lists of bytes, copies and fills, each as one wide write.

(defthm wr-bytes-is-wr.n
  (implies (natp a)
           (equal (wr-bytes a bytes mem)
                  (wr.n (len bytes) a (pack-lanes (len bytes) 8 bytes) mem)))
  :hints (("Goal" :in-theory (enable wr-bytes pack-lanes)
                  :induct (wr-bytes a bytes mem))))

(local (defthm wr.n-of-loghead
         (implies (and (natp n) (natp a))
                  (equal (wr.n n a (loghead (* 8 n) value) mem)
                         (wr.n n a value mem)))
         :rule-classes nil
         :hints (("Goal" :use (:instance wr.n-of-rd.n (mem (wr.n n a value mem)))
                         :in-theory (disable wr.n rd.n wr.n-of-rd.n
                                             rd.n-of-wr.n-within
                                             rd.n-of-wr.n-same)))))

(local (defthm wr.n-of-logapp
         (implies (natp a)
                  (equal (wr.n 8 a (logapp 64 low high) mem) (wr.n 8 a low mem)))
         :hints (("Goal" :in-theory (disable wr.n)
                         :use ((:instance wr.n-of-loghead (n 8) (value low))
                               (:instance wr.n-of-loghead (n 8)
                                          (value (logapp 64 low high))))))))

(defthm copy-range-is-wr.n
  (implies (and (natp n) (natp to) (natp from))
           (equal (copy-range n to from source mem)
                  (wr.n n to (rd.n n from source) mem)))
  :hints (("Goal" :in-theory (e/d (copy-range) (rd.n wr.n))
                  :induct (copy-range n to from source mem))
          (and stable-under-simplificationp
               '(:use ((:instance rd.n-split (k 8) (address from) (mem source))
                       (:instance wr.n-split (k 8) (address to)
                                  (value (rd.n n from source))))))))

(defthm rd.n-of-copy-within
  (implies (and (<= to a) (<= (+ a n) (+ to k))
                (natp n) (natp a) (natp k) (natp to) (natp from))
           (equal (rd.n n a (wr.n k to (rd.n k from source) mem))
                  (rd.n n (+ from (- a to)) source)))
  :hints (("Goal" :in-theory (e/d (bits) (rd.n wr.n))
                  :use ((:instance rd.n-split (n k) (k (- a to)) (address from)
                                   (mem source))
                        (:instance rd.n-split (n (- k (- a to))) (k n)
                                   (address (+ from (- a to))) (mem source))))))

(defthm rd.n-of-fill-range-disjoint
  (implies (and (ranges-disjoint-p n a k to)
                (natp n) (natp a) (natp k) (natp to))
           (equal (rd.n n a (fill-range k to word mem)) (rd.n n a mem)))
  :hints (("Goal" :in-theory (e/d (fill-range) (rd.n wr.n)))))

(local (defthm bits-of-repeat-byte
         (implies (and (member j '(0 8 16 24 32 40 48 56)) (equal i (+ 7 j)))
                  (equal (bits (repeat-byte byte) i j) (bits byte 7 0)))
         :hints (("Goal" :in-theory (enable bits repeat-byte)
                         :expand ((:free (n values) (pack-lanes n 8 values)))))))

(local (defthm byte-offsets
         (implies (and (natp a) (natp to) (<= to a) (< a (+ 8 to)))
                  (member (+ (* 8 a) (- (* 8 to))) '(0 8 16 24 32 40 48 56)))
         :hints (("Goal" :cases ((equal a to) (equal a (+ 1 to))
                                 (equal a (+ 2 to)) (equal a (+ 3 to))
                                 (equal a (+ 4 to)) (equal a (+ 5 to))
                                 (equal a (+ 6 to)) (equal a (+ 7 to)))))))

(defthm rd.n-of-fill-range-within
  (implies (and (<= to a) (< a (+ to k)) (natp a) (natp k) (natp to))
           (equal (rd.n 1 a (fill-range k to (repeat-byte byte) mem))
                  (bits byte 7 0)))
  :hints (("Goal" :in-theory (e/d (fill-range) (rd.n wr.n))
                  :induct (fill-range k to (repeat-byte byte) mem))))
