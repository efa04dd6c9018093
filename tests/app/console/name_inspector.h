#pragma once

#include <QObject>

#include <set>
#include <string>

namespace watchdeck {

/// Fails the test in which a control is drawn that has no name for a screen reader.
class NameInspector : public QObject {
public:
    NameInspector();
    ~NameInspector() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::set<std::string> m_nameless;
};

} // namespace watchdeck
