#pragma once

#include <QWidget>

#include <functional>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace watchdeck {

class Desk;

/// Marks a window that is not the live watch, says what it shows, and leads on to others.
class ModeBar : public QWidget {
    Q_OBJECT

public:
    /// A log opens at this speed, since most hold hours.
    static constexpr int kReplaySpeed = 10;

    explicit ModeBar(Desk& desk);

    /// After those added before it, and before the bar's own.
    QPushButton* addButton(const QString& text, std::function<void()> action);
    /// In place of the bar's own words, unless it is empty.
    void setText(const QString& text);

signals:
    void connectRequested();
    void openRequested();
    void bridgeRequested();
    void exerciseRequested();

private:
    void refresh();
    [[nodiscard]] QString ownText() const;

    Desk& m_desk;
    QString m_given;
    QString m_damage;
    QLabel* m_text;
    QBoxLayout* m_added;
};

} // namespace watchdeck
