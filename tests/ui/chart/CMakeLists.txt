watchdeck_test(chart_test QT
    SOURCES backdrop_test.cpp chart_fixture.cpp interaction_test.cpp overlay_test.cpp
    LIBRARIES watchdeck_chart Qt6::Network Qt6::Quick Qt6::QuickWidgets SQLite::SQLite3)
target_precompile_headers(chart_test PRIVATE <QTest> <QWidget> <gmock/gmock.h>)
target_compile_definitions(chart_test PRIVATE
    HAS_QT_LOCATION=$<IF:$<BOOL:${WATCHDECK_QT_LOCATION}>,true,false>)

# What depends on pixels is tried again as on a 4K screen.
add_test(NAME chart_at_double_density COMMAND chart_test
    --gtest_filter=CoastTest.*:RasterTest.Rows*:OverlayTest.EachKind*)
set_tests_properties(chart_at_double_density PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2)
