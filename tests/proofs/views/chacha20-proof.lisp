; ChaCha20's block function is that of RFC 8439.

(in-package "ACL2")

(include-book "chacha20-tie")
(include-book "ll2acl2/view-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

;;; The specification, by the sections of the RFC

; 2.1: addition modulo 2^32, and a left rotation by N bits.
(defun add32 (a b)
  (mod (+ a b) (expt 2 32)))

(defun <<< (x n)
  (let ((top (logtail (- 32 n) x))
        (bottom (loghead (- 32 n) x)))
    (logapp n top bottom)))

(defun quarter (a b c d)
  (let* ((a (add32 a b)) (d (logxor d a)) (d (<<< d 16))
         (c (add32 c d)) (b (logxor b c)) (b (<<< b 12))
         (a (add32 a b)) (d (logxor d a)) (d (<<< d 8))
         (c (add32 c d)) (b (logxor b c)) (b (<<< b 7)))
    (mv a b c d)))

; 2.2: a quarter round on four of the 16 words S of a state.
(defun quarterround (s x y z w)
  (mv-let (a b c d) (quarter (nth x s) (nth y s) (nth z s) (nth w s))
    (update-nth x a (update-nth y b (update-nth z c (update-nth w d s))))))

; 2.3: the block function, short of writing its words as bytes.
(defun inner-block (s)
  (let* ((s (quarterround s 0 4 8 12))
         (s (quarterround s 1 5 9 13))
         (s (quarterround s 2 6 10 14))
         (s (quarterround s 3 7 11 15))
         (s (quarterround s 0 5 10 15))
         (s (quarterround s 1 6 11 12))
         (s (quarterround s 2 7 8 13)))
    (quarterround s 3 4 9 14)))

(defun inner-blocks (n s)
  (if (zp n) s (inner-blocks (- n 1) (inner-block s))))

(defun add-words (a b)
  (if (endp a)
      nil
    (cons (add32 (car a) (car b)) (add-words (cdr a) (cdr b)))))

(defun first-state (key counter nonce)
  (append '(#x61707865 #x3320646e #x79622d32 #x6b206574) key (list counter) nonce))

(defun rfc-block (key counter nonce)
  (let ((s (first-state key counter nonce)))
    (add-words (inner-blocks 10 s) s)))

; 2.3.2: the test vector.
(assert-event
 (equal (rfc-block '(#x03020100 #x07060504 #x0b0a0908 #x0f0e0d0c
                     #x13121110 #x17161514 #x1b1a1918 #x1f1e1d1c)
                   1
                   '(#x09000000 #x4a000000 #x00000000))
        '(#xe4e7f110 #x15593bd1 #x1fdd0f50 #xc47120a3
          #xc7f4d1c7 #x0368c033 #x9aaa2204 #x4e6cd4c3
          #x466482d2 #x09aa9f07 #x05d7c214 #xa2028bd9
          #xd19c12b5 #xb94e16de #xe883d0cb #x4e3c50a2)))

;;; Words

(defun words-p (n a)
  (and (unsigned-list-p 32 a) (equal (len a) n)))

(defthm add32-wraps
  (implies (and (integerp a) (integerp b))
           (equal (add32 a b) (loghead 32 (+ a b))))
  :hints (("Goal" :in-theory (enable loghead))))

; Two words are equal if each of their bits is.
(encapsulate ()
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
  (local (include-book "centaur/bitops/equal-by-logbitp" :dir :system))

  (local (defthm same-bits
           (implies (and (natp n) (< n 32))
                    (equal (<<< (loghead 32 x) n) (rotl32-view (loghead 32 x) n)))
           :hints ((logbitp-reasoning))))

  (defthm rotl32-rotates
    (implies (and (unsigned-byte-p 32 x) (natp n) (< n 32))
             (equal (<<< x n) (rotl32-view x n)))
    :hints (("Goal" :use same-bits :in-theory '(loghead-changes-nothing)))))

(defthm rotl32-gives-a-word
  (unsigned-byte-p 32 (rotl32-view x n)))

(in-theory (disable add32 <<< rotl32-view unsigned-byte-p))

;;; The rounds

(defun four-places-p (a b c d)
  (and (natp a) (natp b) (natp c) (natp d) (< a b) (< b c) (< c d) (< d 16)))

(defthm quarter_round-is-quarterround
  (implies (and (words-p 16 s) (four-places-p a b c d))
           (and (quarter_round-ok s a b c d)
                (equal (quarter_round-view s a b c d) (quarterround s a b c d)))))

(defthm quarterround-gives-words
  (implies (and (words-p 16 s) (four-places-p a b c d))
           (words-p 16 (quarterround s a b c d))))

(in-theory (disable quarter_round-view quarter_round-ok quarterround words-p))

(defthm first-loop-does-the-rounds
  (implies (and (words-p 16 s) (natp i))
           (and (chacha20_block-loop-1-ok i s)
                (equal (chacha20_block-loop-1 i s) (inner-blocks (- 10 i) s))))
  :hints (("Goal" :induct (chacha20_block-loop-1 i s)
                  :expand (inner-blocks (- 10 i) s))))

(defthm inner-blocks-give-words
  (implies (words-p 16 s) (words-p 16 (inner-blocks n s))))

;;; The sum

(defthm second-loop-adds-the-rest
  (implies (and (words-p 16 s) (words-p 16 in) (true-listp out)
                (equal (len out) 16) (position-p i out))
           (and (chacha20_block-loop-2-ok i out in s)
                (equal (chacha20_block-loop-2 i out in s)
                       (append (take i out)
                               (add-words (nthcdr i s) (nthcdr i in))))))
  :hints (("Goal" :induct (chacha20_block-loop-2 i out in s)
                  :in-theory (enable words-p take-one-more))))

;;; The whole

(defthm view-is-rfc-block
  (implies (and (words-p 8 key) (unsigned-byte-p 32 counter) (words-p 3 nonce)
                (true-listp out) (equal (len out) 16))
           (and (chacha20_block-ok out key counter nonce)
                (equal (chacha20_block-view out key counter nonce)
                       (rfc-block key counter nonce))))
  :hints (("Goal" :do-not-induct t
                  :in-theory (e/d (words-p update-slice) (inner-blocks)))))

;;; The model

(defthm chacha20_block-is-correct
  (implies (and (chacha20_block-layout-p %out out %key key %nonce nonce st)
                (words-p 8 key) (unsigned-byte-p 32 counter) (words-p 3 nonce)
                (true-listp out) (equal (len out) 16))
           (array-at-p '(:unsigned 32) %out (rfc-block key counter nonce)
                       (chacha20_block %out %key counter %nonce st)))
  :hints (("Goal" :use (chacha20_block-tie view-is-rfc-block) :in-theory nil)))
