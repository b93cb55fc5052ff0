; A map from naturals to 64-bit words, as a binary trie.
;
; Every ACL2 object is a trie, and nil is the empty one.  So the map's laws
; need no hypotheses, and nothing has to be checked before a model runs.

(in-package "ACL2")

(include-book "bits")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (in-theory (disable unsigned-byte-p signed-byte-p)))

; A node is the cons of its children, and nil has two nils.  That leaves out
; the other atoms and (nil . nil).  Such a stray X counts as the node with
; children X and t, which makes the cons (X . t) a stray in its turn.  No write
; makes a stray.
(defund stray-node-p (x)
  (declare (xargs :guard t))
  (cond ((atom x) (not (null x)))
        ((eq (cdr x) t) (stray-node-p (car x)))
        (t (and (null (car x)) (null (cdr x))))))

(defund trie-child (side node)
  (declare (xargs :guard (bitp side)))
  (cond ((stray-node-p node) (if (eql side 0) node t))
        ((atom node) nil)
        ((eql side 0) (car node))
        (t (cdr node))))

(defund trie-node (left right)
  (declare (xargs :guard t))
  (cond ((and (null left) (null right)) nil)
        ((and (eq right t) (stray-node-p left)) left)
        (t (cons left right))))

(defthm trie-node-laws
  (and (equal (trie-child side (trie-node left right))
              (if (equal side 0) left right))
       (equal (trie-node (trie-child 0 node) (trie-child 1 node)) node)
       (equal (trie-child side nil) nil))
  :hints (("Goal" :in-theory (enable trie-child trie-node stray-node-p))))

(local (defthm trie-child-of-plain-node
         (implies (and (consp node) (not (equal (cdr node) t))
                       (or (car node) (cdr node)))
                  (equal (trie-child side node)
                         (if (equal side 0) (car node) (cdr node))))
         :hints (("Goal" :in-theory (enable trie-child stray-node-p)))))

; Spares a call at each level.
(defmacro trie-child! (side node)
  `(mbe :logic (trie-child ,side ,node)
        :exec (cond ((null ,node) nil)
                    ((and (consp ,node) (not (eq (cdr ,node) t))
                          (or (car ,node) (cdr ,node)))
                     (,(if (eql side 0) 'car 'cdr) ,node))
                    (t (trie-child ,side ,node)))))

(defmacro path-left-p (path)
  `(mbe :logic (equal (logcar ,path) 0)
        :exec (eql (the bit (logand ,path 1)) 0)))

(defmacro path-rest (path)
  `(mbe :logic (logcdr ,path) :exec (the-word (ash ,path -1))))

(local (defthm path-operations
         (and (equal (loghead 1 path) (logcar path))
              (equal (logtail 1 path) (logcdr path))
              (implies (unsigned-byte-p 60 path)
                       (unsigned-byte-p 60 (logcdr path))))
         :hints (("Goal" :in-theory (enable* ihsext-recursive-redefs)))))

; The node that the low DEPTH bits of PATH lead to, lowest bit first.
(defund sub-trie (depth path node)
  (declare (type (integer 0 60) depth) (type (unsigned-byte 60) path))
  (if (or (mbe :logic (zp depth) :exec (eql depth 0)) (null node))
      node
    (sub-trie (1- depth) (path-rest path)
             (if (path-left-p path) (trie-child! 0 node) (trie-child! 1 node)))))

(defund graft-trie (depth path new node)
  (declare (type (integer 0 60) depth) (type (unsigned-byte 60) path))
  (if (mbe :logic (zp depth) :exec (eql depth 0))
      new
    (let ((left (trie-child! 0 node))
          (right (trie-child! 1 node)))
      (if (path-left-p path)
          (trie-node (graft-trie (1- depth) (path-rest path) new left) right)
        (trie-node left (graft-trie (1- depth) (path-rest path) new right))))))

(defthm sub-trie-step
  (equal (sub-trie depth path node)
         (if (zp depth)
             node
           (sub-trie (1- depth) (logcdr path)
                    (trie-child (if (equal (logcar path) 0) 0 1) node))))
  :rule-classes ((:definition :controller-alist ((sub-trie t nil nil))))
  :hints (("Goal" :in-theory (enable sub-trie))))

(defthm graft-trie-laws
  (and (equal (sub-trie depth path (graft-trie depth path new node)) new)
       (equal (graft-trie depth path new (graft-trie depth path old node))
              (graft-trie depth path new node)))
  :hints (("Goal" :in-theory (enable graft-trie))))

; A leaf that holds a word is that word consed onto one that holds none.
(defund filled-leaf-p (leaf)
  (declare (xargs :guard t))
  (and (consp leaf)
       (unsigned-byte-p 64 (car leaf))
       (not (eql (car leaf) 0))
       (not (filled-leaf-p (cdr leaf)))))

(local (in-theory (enable filled-leaf-p)))

(defund leaf-word (leaf)
  (declare (xargs :guard t))
  (if (filled-leaf-p leaf) (car leaf) 0))

(defund set-leaf-word (word leaf)
  (declare (xargs :guard t))
  (let ((empty (if (filled-leaf-p leaf) (cdr leaf) leaf)))
    (if (eql word 0) empty (cons word empty))))

(defthm leaf-laws
  (and (unsigned-byte-p 64 (leaf-word leaf))
       (equal (set-leaf-word (leaf-word leaf) leaf) leaf)
       (implies (unsigned-byte-p 64 old)
                (and (equal (leaf-word (set-leaf-word old leaf)) old)
                     (equal (set-leaf-word new (set-leaf-word old leaf))
                            (set-leaf-word new leaf)))))
  :hints (("Goal" :in-theory (enable leaf-word set-leaf-word))))

(local (defthmd logcar-is-the-remainder
         (implies (integerp x) (equal (logcar x) (- x (* 2 (logcdr x)))))
         :hints (("Goal" :in-theory (enable logcar logcdr mod)))))

(local (defthm logcdr-shrinks
         (implies (natp x) (<= (* 2 (logcdr x)) x))
         :rule-classes :linear
         :hints (("Goal" :use logcar-is-the-remainder))))

(local (defthm index-shrinks
         (implies (and (natp index) (posp n) (not (equal (logtail n index) 0)))
                  (< (logtail n index) index))
         :hints (("Goal" :in-theory (enable* ihsext-inductions
                                             ihsext-recursive-redefs)))))

; Each 29 bits of an index lead to a node.  Its left child is the leaf of the
; index that ends there, and its right child holds the longer ones.
(defund trie-word (index trie)
  (declare (xargs :guard (natp index) :measure (nfix index)))
  (let ((node (sub-trie 29 (low-bits index 29) trie))
        (more (ash (lnfix index) -29)))
    (if (zp more)
        (leaf-word (trie-child! 0 node))
      (trie-word more (trie-child 1 node)))))

(defund set-trie-word (index word trie)
  (declare (xargs :guard (natp index) :measure (nfix index)
                  :ruler-extenders :all))
  (let* ((path (low-bits index 29))
         (more (ash (lnfix index) -29))
         (node (sub-trie 29 path trie))
         (leaf (trie-child 0 node))
         (longer (trie-child 1 node)))
    (graft-trie 29 path
                (if (zp more)
                    (trie-node (set-leaf-word word leaf) longer)
                  (trie-node leaf (set-trie-word more word longer)))
                trie)))

(defthm unsigned-byte-p-of-trie-word
  (unsigned-byte-p 64 (trie-word index trie))
  :hints (("Goal" :in-theory (enable trie-word))))

(defthm natp-of-trie-word
  (natp (trie-word index trie))
  :rule-classes :type-prescription
  :hints (("Goal" :use unsigned-byte-p-of-trie-word
                  :in-theory '(unsigned-byte-p integer-range-p natp))))

(defthm set-trie-word-laws
  (implies (unsigned-byte-p 64 old)
           (let ((written (set-trie-word index old trie)))
             (and (equal (trie-word index written) old)
                  (equal (set-trie-word index new written)
                         (set-trie-word index new trie)))))
  :hints (("Goal" :in-theory (e/d (set-trie-word trie-word) (sub-trie-step))
                  :induct (set-trie-word index old trie))))

(in-theory (disable sub-trie-step))
