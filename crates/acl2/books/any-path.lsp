; Lets ACL2 on GCL certify and compile the books of the current folder, whatever
; its path.  Put this before the other input.  It changes nothing in the logic.

#+gcl :q

; GCL takes [, { and ? in a path for wildcards, and then opens no file.
#+gcl (setf (symbol-function 'wild-pathname-p) (constantly nil))

; It also hands gcc whole paths, unquoted.  A book's own name is plain.
#+gcl (let ((run-gcc (symbol-function 'compiler::compiler-cc))
            (here (namestring (truename "./"))))
        (setf (symbol-function 'compiler::compiler-cc)
              (lambda (&rest files)
                (apply run-gcc
                       (mapcar (lambda (file) (enough-namestring file here))
                               files)))))

#+gcl (lp)
