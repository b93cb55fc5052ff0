; Byte-addressed memory.  In the logic it is read and written a byte at a time;
; when run, a word at a time.  The book "memory-rules" proves its laws.

(in-package "ACL2")

(include-book "trie")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (include-book "centaur/bitops/equal-by-logbitp" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

; A piece is N bytes that lie in one word, from byte OFFSET of word INDEX.

(defund rd-piece (n index offset mem)
  (declare (xargs :guard (and (natp n) (natp index) (natp offset))))
  (low-bits (ash (trie-word index mem) (* -8 (lnfix offset))) (* 8 n)))

(defund wr-piece (n index offset value mem)
  (declare (xargs :guard (and (posp n) (natp index) (natp offset)
                              (integerp value))))
  (set-trie-word index
                 (if (and (eql n 8) (eql offset 0))
                     (low-bits value 64)
                   (setbits (trie-word index mem) 64
                            (+ -1 (* 8 offset) (* 8 n)) (* 8 offset) value))
                 mem))

(defund rd-byte (address mem)
  (declare (xargs :guard (natp address)))
  (let ((address (lnfix address)))
    (rd-piece 1 (ash address -3) (low-bits address 3) mem)))

(defund wr-byte (address byte mem)
  (declare (xargs :guard (and (natp address) (integerp byte))))
  (let ((address (lnfix address)))
    (wr-piece 1 (ash address -3) (low-bits address 3) byte mem)))

; The N bytes from ADDRESS, as a little-endian number.
(defund rd.n (n address mem)
  (declare (xargs :guard (and (natp n) (natp address)) :verify-guards nil))
  (mbe :logic (if (zp n)
                  0
                (logapp 8 (rd-byte address mem)
                        (rd.n (1- n) (1+ (nfix address)) mem)))
       :exec (let* ((offset (low-bits address 3))
                    (room (- 8 offset))
                    (index (ash address -3)))
               (if (<= n room)
                   (rd-piece n index offset mem)
                 (logapp (* 8 room) (rd-piece room index offset mem)
                         (rd.n (- n room) (+ address room) mem))))))

; Writes the low N bytes of VALUE from ADDRESS, lowest first.
(defund wr.n (n address value mem)
  (declare (xargs :guard (and (natp n) (natp address) (integerp value))
                  :verify-guards nil))
  (mbe :logic (if (zp n)
                  mem
                (wr.n (1- n) (1+ (nfix address)) (logtail 8 value)
                      (wr-byte address value mem)))
       :exec (let* ((offset (low-bits address 3))
                    (room (- 8 offset))
                    (index (ash address -3)))
               (cond ((eql n 0) mem)
                     ((<= n room) (wr-piece n index offset value mem))
                     (t (wr.n (- n room) (+ address room)
                              (ash value (* -8 room))
                              (wr-piece room index offset value mem)))))))

(defthm natp-of-rd.n
  (natp (rd.n n address mem))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable rd.n))))

(defthm unsigned-byte-p-of-rd.n
  (implies (natp n)
           (unsigned-byte-p (* 8 n) (rd.n n address mem)))
  :hints (("Goal" :in-theory (enable rd.n))))

(local (defun split-induction (k n address value mem)
         (if (zp k)
             (list n address value mem)
           (split-induction (1- k) (1- n) (1+ address) (logtail 8 value)
                            (wr-byte address value mem)))))

(local (defun read-induction (k n address)
         (if (zp k)
             (list n address)
           (read-induction (1- k) (1- n) (1+ address)))))

(local (defthm logapp-associates
         (implies (and (integerp k) (<= 8 k))
                  (equal (logapp k (logapp 8 a b) c)
                         (logapp 8 a (logapp (- k 8) b c))))
         :hints ((logbitp-reasoning))))

(defthm rd.n-split
  (implies (and (natp k) (natp n) (<= k n) (natp address))
           (equal (rd.n n address mem)
                  (logapp (* 8 k) (rd.n k address mem)
                          (rd.n (- n k) (+ address k) mem))))
  :rule-classes nil
  :hints (("Goal" :induct (read-induction k n address)
                  :in-theory (enable rd.n))))

(defthm wr.n-split
  (implies (and (natp k) (natp n) (<= k n) (natp address) (integerp value))
           (equal (wr.n n address value mem)
                  (wr.n (- n k) (+ address k) (logtail (* 8 k) value)
                        (wr.n k address value mem))))
  :rule-classes nil
  :hints (("Goal" :induct (split-induction k n address value mem)
                  :in-theory (enable wr.n))))

(local (defthm offset-bound
         (< (loghead 3 address) 8)
         :rule-classes :linear
         :hints (("Goal" :use (:theorem (unsigned-byte-p 3 (loghead 3 address))))
                 ("Subgoal 2" :expand (unsigned-byte-p 3 (loghead 3 address))))))

(local (defthm next-address
         (implies (and (integerp address) (< (loghead 3 address) 7))
                  (and (equal (loghead 3 (+ 1 address))
                              (+ 1 (loghead 3 address)))
                       (equal (logtail 3 (+ 1 address)) (logtail 3 address))))
         :hints (("Goal" :in-theory (enable* ihsext-recursive-redefs)
                         :expand ((:free (x) (loghead 3 x))
                                  (:free (x) (loghead 2 x))
                                  (:free (x) (loghead 1 x))
                                  (:free (x) (logtail 3 x))
                                  (:free (x) (logtail 2 x))
                                  (:free (x) (logtail 1 x)))))))

(local (defthm rd-piece-grows
         (implies (and (natp n) (natp offset))
                  (equal (logapp 8 (rd-piece 1 index offset mem)
                                 (rd-piece n index (+ 1 offset) mem))
                         (rd-piece (+ 1 n) index offset mem)))
         :hints (("Goal" :in-theory (enable rd-piece))
                 (logbitp-reasoning))))

(local (defthm rd-piece-of-0
         (equal (rd-piece 0 index offset mem) 0)
         :hints (("Goal" :in-theory (enable rd-piece)))))

(local (defthm rd-piece-of-1
         (equal (loghead 8 (rd-piece 1 index offset mem))
                (rd-piece 1 index offset mem))
         :hints (("Goal" :in-theory (enable rd-piece)))))

(local (defthm rd.n-in-one-word
         (implies (and (natp n) (natp address) (<= (+ n (loghead 3 address)) 8))
                  (equal (rd.n n address mem)
                         (rd-piece n (logtail 3 address) (loghead 3 address)
                                   mem)))
         :hints (("Goal" :in-theory (enable rd.n rd-byte)
                         :induct (rd.n n address mem))
                 (and stable-under-simplificationp '(:cases ((equal n 1)))))))

(verify-guards rd.n
  :hints (("Goal" :use (rd.n (:instance rd.n-split
                                        (k (- 8 (loghead 3 address))))))))

(defthmd wr-piece-is-setbits
  (equal (wr-piece n index offset value mem)
         (set-trie-word index
                        (setbits (trie-word index mem) 64
                                 (+ -1 (* 8 offset) (* 8 n)) (* 8 offset) value)
                        mem))
  :hints (("Goal" :in-theory (enable wr-piece setbits))))

(local (defthm setbits-fits
         (unsigned-byte-p 64 (setbits x 64 i j y))
         :hints (("Goal" :in-theory (enable setbits)))))

(local (defthm setbits-grows
         (implies (and (natp j) (equal next (+ 8 j))
                       (equal end (+ 7 j)) (integerp i) (< end i))
                  (equal (setbits (setbits x 64 end j y) 64 i next (logtail 8 y))
                         (setbits x 64 i j y)))
         :hints (("Goal" :in-theory (enable setbits))
                 (logbitp-reasoning))))

(local (defthm wr-piece-grows
         (implies (and (posp n) (natp offset))
                  (equal (wr-piece n index (+ 1 offset) (logtail 8 value)
                                   (wr-piece 1 index offset value mem))
                         (wr-piece (+ 1 n) index offset value mem)))
         :hints (("Goal" :in-theory (enable wr-piece-is-setbits)))))

(local (defthm wr.n-in-one-word
         (implies (and (posp n) (natp address) (<= (+ n (loghead 3 address)) 8))
                  (equal (wr.n n address value mem)
                         (wr-piece n (logtail 3 address) (loghead 3 address)
                                   value mem)))
         :hints (("Goal" :in-theory (enable wr.n wr-byte)
                         :induct (wr.n n address value mem))
                 (and stable-under-simplificationp '(:cases ((equal n 1)))))))

(verify-guards wr.n
  :hints (("Goal" :use (wr.n (:instance wr.n-split
                                        (k (- 8 (loghead 3 address))))))))

; Writes a list of bytes from ADDRESS.
(defund wr-bytes (address bytes mem)
  (declare (xargs :guard (natp address)))
  (if (atom bytes)
      mem
    (wr-bytes (1+ (lnfix address)) (cdr bytes)
              (wr-byte address (ifix (car bytes)) mem))))

; Writes segments, each an address consed onto its bytes.
(defund wr-segments (segments mem)
  (declare (xargs :guard (alistp segments)))
  (if (atom segments)
      mem
    (wr-segments (cdr segments)
                 (wr-bytes (nfix (caar segments)) (cdar segments) mem))))

; Copies N bytes from the memory SOURCE into MEM.
(defund copy-range (n to from source mem)
  (declare (xargs :guard (and (natp n) (natp to) (natp from))))
  (if (<= (lnfix n) 8)
      (wr.n n to (rd.n n from source) mem)
    (copy-range (- n 8) (+ to 8) (+ from 8) source
                (wr.n 8 to (rd.n 8 from source) mem))))

; A word of eight copies of BYTE.
(defund repeat-byte (byte)
  (declare (xargs :guard t))
  (pack-lanes 8 8 (list byte byte byte byte byte byte byte byte)))

; Fills N bytes with copies of the 8 bytes of WORD.
(defund fill-range (n to word mem)
  (declare (xargs :guard (and (natp n) (natp to) (natp word))))
  (if (<= (lnfix n) 8)
      (wr.n n to word mem)
    (fill-range (- n 8) (+ to 8) word (wr.n 8 to word mem))))
