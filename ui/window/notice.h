#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace watchdeck {

/// A message in a strip of its own, so that it covers nothing. News goes by itself; an error stays
/// until it is dismissed.
class Notice : public QFrame {
    Q_OBJECT

public:
    Notice();
    void post(const QString& text, bool isError);

private:
    QLabel* m_text;
    QTimer m_timer;
};

} // namespace watchdeck
