#pragma once

#include <QObject>
#include <QPointF>
#include <QtQml/qqmlregistration.h>

namespace watchdeck {

/// What the chart's QML controls show, and their way back to the chart. Each chart has its own
/// QML engine, and so its own instance.
class Chrome : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(double scaleBarPx MEMBER scaleBarPx NOTIFY changed)
    Q_PROPERTY(QString scaleBarText MEMBER scaleBarText NOTIFY changed)
    Q_PROPERTY(QString cursorText MEMBER cursorText NOTIFY changed)
    Q_PROPERTY(QString cursorRange MEMBER cursorRange NOTIFY changed)
    Q_PROPERTY(QPointF tipAt MEMBER tipAt NOTIFY changed)
    Q_PROPERTY(QString tipTitle MEMBER tipTitle NOTIFY changed)
    Q_PROPERTY(QString tipDetail MEMBER tipDetail NOTIFY changed)
    Q_PROPERTY(QString hint MEMBER hint NOTIFY changed)
    Q_PROPERTY(bool canFinish MEMBER canFinish NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER problem NOTIFY changed)
    Q_PROPERTY(QString credit MEMBER credit NOTIFY changed)
    Q_PROPERTY(bool simulated MEMBER simulated NOTIFY changed)
    Q_PROPERTY(bool layerMenuOpen MEMBER layerMenuOpen NOTIFY changed)
    Q_PROPERTY(int checked MEMBER checked NOTIFY changed)
    Q_PROPERTY(int unavailable MEMBER unavailable NOTIFY changed)
    Q_PROPERTY(QString mapHost MEMBER mapHost NOTIFY changed)
    Q_PROPERTY(QString mapCache MEMBER mapCache NOTIFY changed)
    Q_PROPERTY(bool mapShown MEMBER mapShown NOTIFY changed)
    Q_PROPERTY(double mapLat MEMBER mapLat NOTIFY changed)
    Q_PROPERTY(double mapLon MEMBER mapLon NOTIFY changed)
    Q_PROPERTY(double mapZoom MEMBER mapZoom NOTIFY changed)

public:
    /// The layer switches come first, in the order of `Layer`.
    enum Command {
        Tracks,
        Vectors,
        Labels,
        Graticule,
        RasterCharts,
        BaseMap,
        Warnings,
        SeaAreas,
        LayerMenu,
        ZoomIn,
        ZoomOut,
        ShowTraffic,
        Follow,
        Measure,
        DrawCircle,
        DrawPolygon,
        Finish,
        Cancel,
    };
    Q_ENUM(Command)

    using QObject::QObject;

    double scaleBarPx = 0;
    QString scaleBarText;
    QString cursorText;
    QString cursorRange;
    QPointF tipAt;
    QString tipTitle;
    QString tipDetail;
    QString hint;
    bool canFinish = false;
    QString problem;
    QString credit;
    bool simulated = false;
    bool layerMenuOpen = false;
    int checked = 0;     ///< A bit for each command.
    int unavailable = 0; ///< Likewise.
    QString mapHost;
    QString mapCache;
    bool mapShown = false;
    double mapLat = 0;
    double mapLon = 0;
    double mapZoom = 0;

signals:
    void changed();
    void commanded(int command);
};

} // namespace watchdeck
