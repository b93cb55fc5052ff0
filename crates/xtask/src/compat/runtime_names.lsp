; Prints `OFFERED book name parameters` for each function, macro and constant
; that the books under ll2acl2/ have put into the world.

(program)
; Only a compiled loop gets through a whole world.
(set-compile-fns t)

(defun runtime-book (path folder)
  (and (stringp path)
       (equal (search folder path) 0)
       (subseq path (length folder) (- (length path) (length ".lisp")))))

; TRIPLES are the world's, oldest first.  BOOK is the one that they are in.
(defun print-offered (triples book folder)
  (if (endp triples)
      nil
    (let ((name (caar triples)) (property (cadar triples)) (value (cddar triples)))
      (prog2$
       (and book
            (not (eq value *acl2-property-unbound*))
            (case property
              ((formals macro-args)
               (cw "~%OFFERED ~s0 ~f1 (~*2)~%" book name
                   (list "" "~f*" "~f* " "~f* " value)))
              (const (cw "~%OFFERED ~s0 ~f1~%" book name))))
       (print-offered (cdr triples)
                      (if (and (eq name 'include-book-path) (eq property 'global-value))
                          (runtime-book (car value) folder)
                        book)
                      folder)))))

(set-fmt-hard-right-margin 10000 state)
(set-fmt-soft-right-margin 10000 state)
(cw "~%DONE ~x0~%"
    (print-offered (reverse (w state)) nil (concatenate 'string (cbd) "ll2acl2/")))
