; list_length counts the nodes of a list.  No measure exists, as memory may hold
; a cycle: the loop ends just when the list does.

(in-package "ACL2")

(include-book "list-length-lemmas")
(include-book "ll2acl2/rules")
(local (in-theory (enable list_length_step_0)))

(defun walk (done node mem)
  (declare (xargs :measure (list-nodes-measure 8 8 node mem)
                  :hints (("Goal" :expand (list-nodes-measure 8 8 node mem)))))
  (if (or (not (list-nodes-domain 8 8 node mem)) (equal node 0))
      done
    (walk 0 (rd.n 8 (bits (+ 8 node) 63 0) mem) mem)))

(defthm loop-ends-with-the-list
  (implies (and (posp node) (not (equal done 1)))
           (iff (list_length_step_0_while-domain done node 0 st)
                (list-nodes-domain 8 8 node (mem st))))
  :hints (("Goal" :cases ((list-nodes-domain 8 8 node (mem st))))
          ("Subgoal 2" :induct (list_length_step_0_while done node count st)
                       :expand (list-nodes-domain 8 8 node (mem st)))
          ("Subgoal 1" :induct (walk done node (mem st))
                       :expand (list-nodes-domain 8 8 node (mem st)))))

(defthm loop-counts-the-rest
  (implies (and (posp node) (i64_p count) (not (equal done 1)))
           (equal (val 1 (list_length_step_0_while done node count st))
                  (bits (+ count (len (list-nodes 8 8 node (mem st)))) 63 0)))
  :hints (("Goal" :induct (list_length_step_0_while done node count st)
                  :expand (list-nodes 8 8 node (mem st)))))

(defthm list_length-is-correct
  (implies (i64_p node)
           (equal (retval (list_length node st))
                  (bits (len (list-nodes 8 8 node (mem st))) 63 0))))
