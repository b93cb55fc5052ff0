; Stretches of memory that hold the same bytes, and the integers in them.  The
; rules are for the books on views and ties, and are disabled.

(in-package "ACL2")

(include-book "memory")
(local (include-book "memory-rules"))
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

; The bytes of OLD from LOW up to HIGH are in NEW too, SHIFT further on.
(defun-sk same-bytes-p (low high shift old new)
  (forall (a)
          (implies (and (natp a) (<= low a) (< a high))
                   (equal (rd-byte (+ a shift) new) (rd-byte a old)))))

(in-theory (disable same-bytes-p same-bytes-p-necc))

(defthmd rd.n-when-same-bytes
  (implies (and (same-bytes-p low high shift old new)
                (natp p) (natp q) (equal q (+ p shift))
                (<= low p) (<= (+ p n) high))
           (equal (rd.n n q new) (rd.n n p old)))
  :hints (("Goal" :in-theory (enable rd.n)
                  :induct (list (rd.n n p old) (rd.n n q new)))
          ("Subgoal *1/2" :use (:instance same-bytes-p-necc (a p)))))

(local (defthmd rd-byte-is-rd.n
         (equal (rd-byte a mem) (rd.n 1 a mem))
         :hints (("Goal" :expand ((:free (n a) (rd.n n a mem)))))))

(defthmd rd-byte-outside-writes
  (implies (and (natp a) (natp p) (natp n) (or (< a p) (<= (+ p n) a)))
           (and (equal (rd-byte a (wr.n n p value mem)) (rd-byte a mem))
                (equal (rd-byte a (fill-range n p word mem)) (rd-byte a mem))
                (implies (natp from)
                         (equal (rd-byte a (copy-range n p from source mem))
                                (rd-byte a mem)))))
  :hints (("Goal" :in-theory (enable rd-byte-is-rd.n))))

(defthmd same-bytes-after-copy
  (implies (and (natp n) (natp to) (natp from))
           (same-bytes-p from (+ from n) (- to from) source
                         (copy-range n to from source mem)))
  :hints (("Goal" :in-theory (enable same-bytes-p rd-byte-is-rd.n))))

; A memory whose first N bytes are all BYTE.
(defund filled-memory (n byte) (fill-range n 0 (repeat-byte byte) nil))

(defthmd same-bytes-after-fill
  (implies (and (natp n) (natp to) (natp size) (natp p)
                (<= to p) (<= (+ p size) (+ to n)))
           (same-bytes-p 0 size p (filled-memory size byte)
                         (fill-range n to (repeat-byte byte) mem)))
  :hints (("Goal" :in-theory (enable same-bytes-p rd-byte-is-rd.n filled-memory))))

(defthmd rd.n-of-filled-memory
  (equal (rd.n 1 0 (filled-memory 1 byte)) (bits byte 7 0))
  :hints (("Goal" :in-theory (enable filled-memory))))

(defthmd bits-of-stored-integers
  (implies (posp w)
           (and (equal (bits (bits x (+ -1 w) 0) (+ -1 w) 0) (bits x (+ -1 w) 0))
                (signed-byte-p w (to-signed x w))
                (implies (unsigned-byte-p w x) (equal (bits x (+ -1 w) 0) x))
                (implies (signed-byte-p w x)
                         (equal (to-signed (bits x (+ -1 w) 0) w) x))))
  :hints (("Goal" :in-theory (enable bits to-signed))))
