# Runs COMMAND and fails if it says anything: not every qmllint release fails on a warning.
execute_process(COMMAND ${COMMAND} RESULT_VARIABLE status OUTPUT_VARIABLE said ERROR_VARIABLE said)
if(NOT status EQUAL 0 OR NOT said STREQUAL "")
    message(NOTICE "${said}")
    message(FATAL_ERROR "qmllint found something")
endif()
