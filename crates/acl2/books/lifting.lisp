; Lifts data in memory to Lisp lists, for specifications to speak of.

(in-package "ACL2")

(include-book "runtime")
(include-book "bit-rules")
(include-book "memory-rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

; Arrays.

; The COUNT elements of SIZE bytes from ADDRESS.  Addresses wrap as a load's do.
(defun lift-array (size count address mem)
  (declare (xargs :guard (and (natp size) (natp count) (natp address))))
  (if (zp count)
      nil
    (cons (rd.n size (bits address 63 0) mem)
          (lift-array size (1- count) (+ size address) mem))))

(defthm nat-listp-of-lift-array
  (nat-listp (lift-array size count address mem)))

; A loop's last iteration leaves one element, and the prover would not open that.
(defthm lift-array-of-few
  (implies (and (syntaxp (quotep count)) (posp count) (<= count 8))
           (equal (lift-array size count address mem)
                  (cons (rd.n size (bits address 63 0) mem)
                        (lift-array size (1- count) (+ size address) mem)))))

(defthm len-of-lift-array
  (equal (len (lift-array size count address mem)) (nfix count)))

(local (defun two-counts (size i count address)
         (if (zp i)
             (list count address)
           (two-counts size (1- i) (1- count) (+ size address)))))

(defthm nth-of-lift-array
  (implies (and (natp i) (< i count) (natp count) (natp size) (natp address))
           (equal (nth i (lift-array size count address mem))
                  (rd.n size (bits (+ address (* size i)) 63 0) mem)))
  :hints (("Goal" :induct (two-counts size i count address)
                  :expand (lift-array size count address mem))))

(local (defun two-addresses (size count a b)
         (if (zp count)
             (list a b)
           (two-addresses size (1- count) (+ size a) (+ size b)))))

(local (defthmd same-wrapped-sum
         (implies (and (equal (bits a 63 0) (bits b 63 0))
                       (integerp a) (integerp b) (integerp size))
                  (equal (equal (bits (+ a size) 63 0) (bits (+ b size) 63 0)) t))
         :hints (("Goal" :in-theory (disable bits-of-+-of-bits-1
                                             bits-of-+-of-bits-2)
                         :use ((:instance bits-of-+-of-bits-1
                                          (x a) (y size) (i 63) (k 63))
                               (:instance bits-of-+-of-bits-1
                                          (x b) (y size) (i 63) (k 63)))))))

(local (defthm same-wrapped-address
         (implies (and (equal (bits a 63 0) (bits b 63 0))
                       (integerp a) (integerp b) (integerp size))
                  (equal (lift-array size count a mem)
                         (lift-array size count b mem)))
         :rule-classes nil
         :hints (("Goal" :induct (two-addresses size count a b)
                         :in-theory (enable same-wrapped-sum)))))

(defthm lift-array-of-bits
  (implies (and (integerp address) (natp size))
           (equal (lift-array size count (bits address 63 0) mem)
                  (lift-array size count address mem)))
  :hints (("Goal" :use (:instance same-wrapped-address
                                  (a (bits address 63 0)) (b address)))))

(defthm lift-array-of-wr.n-disjoint
  (implies (and (ranges-disjoint-p (* size count) address k b)
                (<= (+ address (* size count)) (expt 2 64))
                (posp size) (natp count) (natp address) (natp k) (natp b))
           (equal (lift-array size count address (wr.n k b value mem))
                  (lift-array size count address mem)))
  :hints (("Goal" :induct (lift-array size count address mem)
                  :nonlinearp t)))

; Strings.

; The bytes from ADDRESS up to the first 0, or to the end of the address space.
(defun lift-string (address mem)
  (declare (xargs :guard t :measure (nfix (- (expt 2 64) (nfix address)))))
  (if (or (not (bvecp address 64)) (eql (rd.n 1 address mem) 0))
      nil
    (cons (rd.n 1 address mem) (lift-string (+ 1 address) mem))))

(defthm nat-listp-of-lift-string
  (nat-listp (lift-string address mem)))

(defthm lift-string-of-wr.n-disjoint
  (implies (and (ranges-disjoint-p (+ 1 (len (lift-string address mem))) address
                                   k b)
                (natp k) (natp b))
           (equal (lift-string address (wr.n k b value mem))
                  (lift-string address mem)))
  :hints (("Goal" :induct (lift-string address mem))))

; Linked lists.

; The addresses of the nodes from ADDRESS to a null pointer.  Each node holds its
; successor's in the SIZE bytes at offset NEXT.  A list with a cycle is outside
; list-nodes-domain, and lifts to nil.
(def::ung list-nodes (size next address mem)
  (declare (xargs :signature ((natp natp natp t) nat-listp) :default-value nil))
  (if (equal address 0)
      nil
    (cons address
          (list-nodes size next (rd.n size (bits (+ next address) 63 0) mem)
                      mem))))

; The field of SIZE bytes at OFFSET in each of the NODES.
(defun lift-fields (size offset nodes mem)
  (declare (xargs :guard (and (natp size) (natp offset) (nat-listp nodes))))
  (if (endp nodes)
      nil
    (cons (rd.n size (bits (+ offset (car nodes)) 63 0) mem)
          (lift-fields size offset (cdr nodes) mem))))

(defthm nat-listp-of-lift-fields
  (nat-listp (lift-fields size offset nodes mem)))

(defthm len-of-lift-fields
  (equal (len (lift-fields size offset nodes mem)) (len nodes)))

; The K bytes from B miss the field of SIZE bytes at OFFSET in each of the NODES.
(defun fields-disjoint-p (size offset nodes k b)
  (declare (xargs :guard (and (natp size) (natp offset) (nat-listp nodes)
                              (natp k) (natp b))))
  (or (endp nodes)
      (and (ranges-disjoint-p size (bits (+ offset (car nodes)) 63 0) k b)
           (fields-disjoint-p size offset (cdr nodes) k b))))

(defthm lift-fields-of-wr.n-disjoint
  (implies (and (fields-disjoint-p size offset nodes k b)
                (natp size) (natp k) (natp b))
           (equal (lift-fields size offset nodes (wr.n k b value mem))
                  (lift-fields size offset nodes mem))))

(defthm list-nodes-of-wr.n-disjoint
  (implies (and (list-nodes-domain size next address mem)
                (fields-disjoint-p size next (list-nodes size next address mem)
                                   k b)
                (natp size) (natp k) (natp b))
           (and (list-nodes-domain size next address (wr.n k b value mem))
                (equal (list-nodes size next address (wr.n k b value mem))
                       (list-nodes size next address mem))))
  :hints (("Goal" :induct (list-nodes size next address mem)
                  :expand ((:free (mem) (list-nodes size next address mem))
                           (:free (mem)
                                  (list-nodes-domain size next address mem))))))
