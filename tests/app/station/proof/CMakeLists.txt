add_executable(simulate_station judge.cpp rig.cpp run.cpp sea.cpp simulate_station.cpp)
target_link_libraries(simulate_station PRIVATE watchdeck_station SQLite::SQLite3)
target_compile_options(simulate_station PRIVATE -O1)

add_test(NAME proof.faults COMMAND simulate_station faults 150)
add_test(NAME proof.months COMMAND simulate_station months 900)
add_test(NAME proof.endurance COMMAND simulate_station endurance 3)
if(IS_DIRECTORY /dev/shm)
    # On a disk, most of their time goes on synchronising it.
    set_tests_properties(proof.faults proof.months proof.endurance
        PROPERTIES ENVIRONMENT TMPDIR=/dev/shm)
endif()
add_test(NAME proof.kills COMMAND Python3::Interpreter -B
    ${PROJECT_SOURCE_DIR}/tests/bench/kills.py ${PROJECT_BINARY_DIR} --kills 10)
