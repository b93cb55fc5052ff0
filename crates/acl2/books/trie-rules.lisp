; The trie is a map with no memory of how it was built: its laws are equalities.

(in-package "ACL2")

(include-book "trie")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "ihs/quotient-remainder-lemmas" :dir :system))
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))
(local (in-theory (disable unsigned-byte-p)))

(local (defun two-paths (depth p q node)
         (if (zp depth)
             (list p q node)
           (two-paths (1- depth) (logcdr p) (logcdr q)
                      (trie-child (logcar p) node)))))

(local (defthm other-path-laws
         (implies (not (equal (loghead depth p) (loghead depth q)))
                  (and (equal (sub-trie depth p (graft-trie depth q b node))
                              (sub-trie depth p node))
                       (equal (graft-trie depth p a (graft-trie depth q b node))
                              (graft-trie depth q b
                                          (graft-trie depth p a node)))))
         :hints (("Goal" :induct (two-paths depth p q node)
                         :in-theory (enable* ihsext-recursive-redefs)
                         :expand ((:free (node) (:with sub-trie-step
                                                       (sub-trie depth p node)))
                                  (:free (path new node)
                                         (graft-trie depth path new node)))))))

(local (defthm graft-trie-of-sub-trie
         (equal (graft-trie depth path (sub-trie depth path node) node) node)
         :hints (("Goal" :in-theory (enable graft-trie sub-trie-step)))))

(defthmd equal-by-head-and-tail
  (implies (and (integerp i) (integerp j)
                (equal (loghead n i) (loghead n j)))
           (equal (equal (logtail n i) (logtail n j)) (equal i j)))
  :hints (("Goal" :in-theory (e/d (loghead logtail mod) (floor)))))

(local (defthm index-shrinks
         (implies (posp i) (< (logtail 29 i) i))
         :hints (("Goal" :in-theory (e/d (logtail) (floor))))))

(local (defun two-indexes (i j trie)
         (declare (xargs :measure (nfix i)
                         :hints (("Goal" :cases ((posp i))))))
         (if (zp (logtail 29 (nfix i)))
             (list j trie)
           (two-indexes (logtail 29 (nfix i)) (logtail 29 j)
                        (trie-child 1 (sub-trie 29 (loghead 29 i) trie))))))

(defthm trie-word-of-set-other-word
  (implies (and (natp i) (natp j) (not (equal i j)))
           (equal (trie-word i (set-trie-word j b trie)) (trie-word i trie)))
  :hints (("Goal" :induct (two-indexes i j trie)
                  :expand ((:free (trie) (trie-word i trie))
                           (set-trie-word j b trie)))
          (and stable-under-simplificationp
               '(:use (:instance equal-by-head-and-tail (n 29))
                 :cases ((equal (loghead 29 i) (loghead 29 j)))))))

(defthm set-trie-word-commutes
  (implies (and (natp i) (natp j) (not (equal i j)))
           (equal (set-trie-word i a (set-trie-word j b trie))
                  (set-trie-word j b (set-trie-word i a trie))))
  :hints (("Goal" :induct (two-indexes i j trie)
                  :expand ((:free (trie) (set-trie-word i a trie))
                           (:free (trie) (set-trie-word j b trie))))
          (and stable-under-simplificationp
               '(:use (:instance equal-by-head-and-tail (n 29))
                 :cases ((equal (loghead 29 i) (loghead 29 j)))))))

(defthm set-trie-word-of-trie-word
  (equal (set-trie-word index (trie-word index trie) trie) trie)
  :hints (("Goal" :in-theory (enable set-trie-word trie-word))))

(local (defthm sub-trie-of-nil
         (equal (sub-trie depth path nil) nil)
         :hints (("Goal" :in-theory (enable sub-trie)))))

(defthm trie-word-of-nil
  (equal (trie-word index nil) 0)
  :hints (("Goal" :in-theory (enable trie-word)
                  :induct (two-indexes index index nil)
                  :expand (trie-word index nil))))
