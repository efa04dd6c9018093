#pragma once

#include "ui/theme/theme.h"

#include <QtQml/qqmlregistration.h>

namespace watchdeck {

/// The theme, for the chart's QML.
class Look : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(int unit READ unit CONSTANT)
    Q_PROPERTY(QFont small READ small CONSTANT)
    Q_PROPERTY(QFont body READ body CONSTANT)
    Q_PROPERTY(QFont strong READ strong CONSTANT)
    Q_PROPERTY(QFont mono READ mono CONSTANT)
    Q_PROPERTY(QColor panel READ panel NOTIFY changed)
    Q_PROPERTY(QColor border READ border NOTIFY changed)
    Q_PROPERTY(QColor hover READ hover NOTIFY changed)
    Q_PROPERTY(QColor selected READ selected NOTIFY changed)
    Q_PROPERTY(QColor text READ text NOTIFY changed)
    Q_PROPERTY(QColor faint READ faint NOTIFY changed)
    Q_PROPERTY(QColor disabled READ disabled NOTIFY changed)
    Q_PROPERTY(QColor accent READ accent NOTIFY changed)
    Q_PROPERTY(QColor caution READ caution NOTIFY changed)
    Q_PROPERTY(QColor simulation READ simulation NOTIFY changed)

public:
    explicit Look(QObject* parent = nullptr)
        : QObject(parent)
    {
        connect(&Theme::instance(), &Theme::changed, this, &Look::changed);
    }

    static int unit() { return Theme::space(1); }
    static QFont small() { return Theme::font(Theme::Text::Small); }
    static QFont body() { return Theme::font(Theme::Text::Body); }
    static QFont strong() { return Theme::font(Theme::Text::Strong); }
    static QFont mono() { return Theme::font(Theme::Text::Mono); }
    static QColor panel() { return Theme::color("panel"); }
    static QColor border() { return Theme::color("border"); }
    static QColor hover() { return Theme::color("hover"); }
    static QColor selected() { return Theme::color("selected"); }
    static QColor text() { return Theme::color("chartInk"); }
    static QColor faint() { return Theme::color("faint"); }
    static QColor disabled() { return Theme::color("disabled"); }
    static QColor accent() { return Theme::color("accent"); }
    static QColor caution() { return Theme::color("caution"); }
    static QColor simulation() { return Theme::color("simulation"); }

signals:
    void changed();
};

} // namespace watchdeck
