#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;

namespace watchdeck {

/// A message at the foot of another widget. News goes by itself; an error stays until dismissed.
class Notice : public QFrame {
    Q_OBJECT

public:
    explicit Notice(QWidget* over);
    void post(const QString& text, bool isError);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QLabel* m_text;
    QTimer m_timer;
};

} // namespace watchdeck
