#pragma once

#include "ui/theme/theme.h"

#include <QFontInfo>
#include <QtQml/qqmlregistration.h>

namespace watchdeck {

/// Every size and colour of the bridge display. Sizes are steps of a grid that grows with the
/// screen.
class BridgeStyle : public QObject {
    Q_OBJECT
    QML_NAMED_ELEMENT(Style)
    QML_SINGLETON
    Q_PROPERTY(double unit MEMBER m_unit NOTIFY resized)
    Q_PROPERTY(int gap READ gap NOTIFY resized)
    Q_PROPERTY(int pad READ pad NOTIFY resized)
    Q_PROPERTY(int line READ line NOTIFY resized)
    Q_PROPERTY(int radius READ radius NOTIFY resized)
    Q_PROPERTY(int touch READ touch NOTIFY resized)
    Q_PROPERTY(int small READ small NOTIFY resized)
    Q_PROPERTY(int body READ body NOTIFY resized)
    Q_PROPERTY(int large READ large NOTIFY resized)
    Q_PROPERTY(int figure READ figure NOTIFY resized)
    Q_PROPERTY(int huge READ huge NOTIFY resized)
    Q_PROPERTY(QString family READ family CONSTANT)
    /// The palette's colours by name, and its own name.
    Q_PROPERTY(QVariant tones READ tones NOTIFY recoloured)
    Q_PROPERTY(QString mode READ mode NOTIFY recoloured)

public:
    explicit BridgeStyle(QObject* parent = nullptr)
        : QObject(parent)
    {
        connect(&Theme::instance(), &Theme::changed, this, [this] {
            m_tones = Theme::instance().colors();
            emit recoloured();
        });
    }

    [[nodiscard]] int gap() const { return steps(1); }
    [[nodiscard]] int pad() const { return steps(2); }
    [[nodiscard]] int line() const { return steps(0.125); }
    [[nodiscard]] int radius() const { return steps(1.25); }
    /// A wet finger on a moving deck.
    [[nodiscard]] int touch() const { return steps(9); }
    [[nodiscard]] int small() const { return steps(2.25); }
    [[nodiscard]] int body() const { return steps(2.75); }
    [[nodiscard]] int large() const { return steps(3.5); }
    [[nodiscard]] int figure() const { return steps(5); }
    [[nodiscard]] int huge() const { return steps(14.5); }
    [[nodiscard]] QString family() const { return m_family; }
    [[nodiscard]] QVariant tones() const { return m_tones; }
    [[nodiscard]] static QString mode() { return Theme::instance().modeName(); }

signals:
    void resized();
    void recoloured();

private:
    [[nodiscard]] int steps(double count) const { return std::max(qRound(m_unit * count), 1); }

    double m_unit = 8;
    QString m_family = QFontInfo(Theme::font(Theme::Text::Body)).family();
    QVariant m_tones = Theme::instance().colors();
};

} // namespace watchdeck
